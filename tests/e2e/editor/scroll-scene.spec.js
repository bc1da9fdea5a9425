const { scene, pinned } = require( '../../support/scene-blocks' );
const { test, expect } = require( '../../support/wordpress' );
const { brokenBlocks } = require( '../stored-helpers' );
const {
	button,
	clickTool,
	expectNoAxeViolation,
	openPost,
	paragraph,
	serialized,
	slider,
} = require( './helpers' );

const SCENE = '[data-type="letterplay/scroll-scene"]';

const selectScene = ( page, index ) =>
	page.evaluate( ( at ) => {
		const { select, dispatch } = window.wp.data;
		const scenes = select( 'core/block-editor' ).getBlocksByName(
			'letterplay/scroll-scene'
		);
		dispatch( 'core/block-editor' ).selectBlock( scenes.at( at ) );
	}, index );

const sidebarOf = ( page ) =>
	page.getByRole( 'region', { name: 'Editor settings' } );

test( 'each kind of scene is inserted, previewed by the scrubber, and left plain to edit', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.createNewPost();
	await editor.openDocumentSettingsSidebar();
	const position = slider( sidebarOf( page ), 'Position' );
	const parts = editor.canvas
		.locator( SCENE )
		.last()
		.locator( '.letterplay-scene__content > [data-block]' );
	async function insert( kind ) {
		await editor.insertBlock( { name: 'core/paragraph' } );
		await page.keyboard.type( `/scene ${ kind }` );
		await page
			.getByRole( 'option', { name: `Scroll Scene: ${ kind }` } )
			.click();
	}

	await insert( 'Pin' );
	await expect( sidebarOf( page ) ).toContainText( 'This scene is empty' );
	await button( editor.canvas, 'Steps beside a picture' ).click();
	await selectScene( page, -1 );
	await position.fill( '50' );
	await expect( parts.nth( 0 ) ).toHaveCSS( 'opacity', '0' );
	await expect( parts.nth( 1 ) ).toBeInViewport();
	await position.blur();
	await expect( parts.nth( 0 ) ).toHaveCSS( 'opacity', '1' );

	await insert( 'Horizontal' );
	await selectScene( page, -1 );
	await clickTool( page, 'Add panel' );
	await expect( parts ).toHaveCount( 5 );
	await selectScene( page, -1 );
	await position.fill( '100' );
	await expect( parts.last() ).toBeInViewport( { ratio: 0.99 } );
	await expect( parts.first() ).not.toBeInViewport();

	await insert( 'Stack' );
	await selectScene( page, -1 );
	await position.fill( '100' );
	await expect( parts.first() ).toHaveCSS( 'scale', '0.93' );
	await sidebarOf( page )
		.getByRole( 'checkbox', { name: 'Phones' } )
		.uncheck();
	await expect( parts.first() ).toHaveCSS( 'scale', 'none' );
	await expectNoAxeViolation( page, '.block-editor-block-inspector' );

	const markup = await serialized( page );
	expect( markup ).toContain( '{"mode":"stack","offOn":["phone"]' );
	expect( await brokenBlocks( page, markup ) ).toEqual( [] );
} );

test( 'a scene has a track for each layer, and says when it is inside another', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			pinned + scene( {}, [ scene( {}, [ paragraph( 'Inner' ) ] ) ] )
		)
	);
	await selectScene( page, 0 );
	const sidebar = sidebarOf( page );
	await slider( sidebar, 'Position' ).fill( '25' );
	await expect( editor.canvas.getByText( 'First' ) ).toHaveCSS(
		'opacity',
		/^0\.5/
	);
	await sidebar
		.getByRole( 'slider', { name: /^End of .*First/ } )
		.press( 'ArrowRight' );
	await expect.poll( () => serialized( page ) ).toContain( '"scrollEnd":51' );

	await selectScene( page, -1 );
	await expect( sidebar ).toContainText( 'This scene is inside another' );
} );
