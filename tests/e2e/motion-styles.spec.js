const { readFileSync } = require( 'node:fs' );
const { block, heading, paragraph } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );
const {
	axeViolations,
	fixture,
	fixturePath,
	forgetOptions,
	layersOf,
} = require( './stored-helpers' );

const SCREEN = '/wp-admin/options-general.php?page=letterplay';
const column = ( text ) =>
	block(
		'column',
		{},
		`<div class="wp-block-column">${ paragraph( text ) }</div>`
	);
const PAGE =
	heading( 'Inherited' ) +
	heading( 'Chosen', { effect: 'blur' } ) +
	paragraph( 'Running text' ) +
	block(
		'columns',
		{},
		`<div class="wp-block-columns">${ [ 'One', 'Two', 'Three' ].map( column ).join( '' ) }</div>`
	);

const button = ( scope, name ) =>
	scope.getByRole( 'button', { name, exact: true } );
const radio = ( scope, name ) =>
	scope.getByRole( 'radio', { name, exact: true } );
const sample = ( page ) =>
	page.frameLocator( '.letterplay-style-sample iframe' );
const snackbar = ( page, text ) =>
	expect(
		page.locator( '.components-snackbar' ).filter( { hasText: text } )
	).toBeVisible();
const setSettings = ( site, settings ) =>
	site.php( 'update_option( "letterplay_settings", $args );', settings );

const effectsOn = async ( visitor, link ) => {
	await visitor.goto( link );
	return visitor
		.locator( '.entry-content [data-letterplay]' )
		.evaluateAll( ( all ) =>
			all.map(
				( { dataset } ) =>
					JSON.parse( dataset.letterplay ).layers[ 0 ].effect
			)
		);
};

/** Counts the real clicks in a tab, across its pages. */
async function countClicks( page ) {
	let clicks = 0;
	await page.exposeFunction( 'countClick', () => ++clicks );
	await page.addInitScript( () =>
		addEventListener( 'pointerdown', () => window.countClick(), true )
	);
	return () => clicks;
}

test.afterEach( async ( { site } ) => {
	await forgetOptions( site );
	await site.php(
		'delete_option( "letterplay_motion_styles" ); delete_option( "letterplay_pointer" );'
	);
} );

test(
	'from activation, three clicks animate a classic site',
	{ tag: '@smoke' },
	async ( { page, publish, site, switchTheme, visitor } ) => {
		await switchTheme( 'classic' );
		await forgetOptions( site );
		await site.php( 'do_action( "activate_letterplay/letterplay.php" );' );
		const { id, link } = await publish( PAGE );
		const clicks = await countClicks( page );

		await page.goto( '/wp-admin/plugins.php' );
		await page
			.getByRole( 'link', { name: 'Choose a motion style' } )
			.click();
		await radio( page, 'Editorial' ).click();
		await expect( sample( page ).locator( 'h2' ) ).toHaveAttribute(
			'data-letterplay',
			/"rise"/
		);
		await button( page, 'Save changes' ).click();
		await snackbar( page, 'Settings saved.' );
		expect( clicks() ).toBe( 3 );

		expect( await effectsOn( visitor, link ) ).toEqual( [
			'rise',
			'blur',
			'fade-up',
		] );
		expect( ( await visitor.content() ).split( '</head>' )[ 0 ] ).toContain(
			'@keyframes letterplay-wait'
		);
		expect(
			await site.php( 'return get_post( $args )->post_content;', id )
		).toBe( PAGE );
		expect(
			await site.php( 'return get_option( "letterplay_pointer" );' )
		).toBe( false );
	}
);

test( 'the pointer stays away once it is dismissed', async ( {
	page,
	site,
} ) => {
	await site.php( 'Letterplay\\offer_pointer();' );
	await page.goto( '/wp-admin/plugins.php' );
	await page
		.locator( '#letterplay-pointer' )
		.getByRole( 'link', { name: 'Dismiss' } )
		.click();
	await expect(
		page.getByRole( 'heading', { name: 'Plugins', exact: true } )
	).toBeVisible();
	await expect( page.locator( '#letterplay-pointer' ) ).toHaveCount( 0 );
} );

test( 'three clicks in the site editor animate the site', async ( {
	admin,
	page,
	publish,
	visitor,
} ) => {
	const { link } = await publish( PAGE );
	const clicks = await countClicks( page );
	await admin.visitSiteEditor( { canvas: 'edit' } );

	await button( page, 'Motion style' ).click();
	await radio( page, 'Editorial' ).click();
	await button( page, 'Use on the whole site' ).click();
	await snackbar( page, 'The whole site' );
	expect( clicks() ).toBe( 3 );
	expect( await effectsOn( visitor, link ) ).toEqual( [
		'rise',
		'blur',
		'fade-up',
	] );
} );

test(
	'three clicks animate a page, and one undo takes it all back',
	{ tag: '@smoke' },
	async ( { admin, editor, page, publish } ) => {
		const { id } = await publish( PAGE, { type: 'pages' } );
		const clicks = await countClicks( page );
		const effects = () =>
			page.evaluate( () =>
				window.wp.data
					.select( 'core/editor' )
					.getEditedPostContent()
					.match( /(?<="effect":")[\w-]+/g )
			);
		await admin.editPost( id );
		await editor.canvas.getByText( 'Inherited' ).waitFor();

		await button( page, 'Motion style' ).click();
		await radio( page, 'Editorial' ).click();
		await button( page, 'Animate this page' ).click();
		await snackbar( page, 'Animated 2 blocks' );
		expect( clicks() ).toBe( 3 );
		expect( await effects() ).toEqual( [ 'rise', 'blur', 'fade-up' ] );
		expect(
			await axeViolations(
				page,
				'.letterplay-style-panel > :not(:has(iframe))'
			)
		).toEqual( [] );

		await button( page, 'Undo' ).click();
		expect( await effects() ).toEqual( [ 'blur' ] );
		await expect( button( page, 'Undo' ) ).toBeDisabled();
	}
);

test( 'a block shows what it inherits, to change or turn off, and a page can opt out', async ( {
	admin,
	editor,
	page,
	publish,
	site,
	visitor,
} ) => {
	await setSettings( site, { motionStyle: 'editorial' } );
	const { id, link } = await publish( PAGE + heading( 'Last' ) );
	const panel = page.getByRole( 'group', { name: 'Animation', exact: true } );
	const save = () =>
		page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).savePost()
		);
	await admin.editPost( id );
	await editor.openDocumentSettingsSidebar();

	await editor.selectBlocks( editor.canvas.getByText( 'Inherited' ) );
	await expect( panel ).toContainText( /Editorial: Rise · Lines/ );
	await button( panel, 'Change here' ).click();
	await expect(
		panel.getByRole( 'combobox', { name: 'Animate by' } )
	).toHaveValue( 'lines' );

	await editor.selectBlocks( editor.canvas.getByText( 'Last' ) );
	await button( panel, 'Turn off here' ).click();
	await expect( button( panel, 'Turn back on' ) ).toBeFocused();
	await save();
	expect( await effectsOn( visitor, link ) ).toEqual( [
		'rise',
		'blur',
		'fade-up',
	] );

	await button( page, 'Motion style' ).click();
	await page.getByLabel( 'Leave the site’s style off this page' ).check();
	await save();
	expect( await effectsOn( visitor, link ) ).toEqual( [ 'rise', 'blur' ] );
	await expect( visitor.locator( '[data-letterplay]' ) ).toHaveCount( 2 );
} );

test( 'rules are added and reset, and styles are imported and exported', async ( {
	page,
	publish,
	site,
	visitor,
} ) => {
	await setSettings( site, { motionStyle: 'editorial' } );
	const { link } = await publish( PAGE );
	const dialog = page.getByRole( 'dialog' );
	await page.goto( SCREEN );

	await button( page, 'Edit rules' ).click();
	await button( dialog, 'Add a rule' ).click();
	await dialog.getByLabel( 'Applies to' ).selectOption( 'core/heading' );
	await dialog.getByLabel( 'H1', { exact: true } ).uncheck();
	await dialog.getByLabel( 'Post type' ).selectOption( 'Posts' );
	await dialog.getByLabel( 'Plays' ).selectOption( 'Pop' );
	expect( await axeViolations( page, '.letterplay-rules' ) ).toEqual( [] );
	await button( dialog, 'Save rules' ).click();
	await snackbar( page, 'Rules saved.' );
	expect( ( await effectsOn( visitor, link ) )[ 0 ] ).toMatch( /^pop/ );

	await button( page, 'Edit rules' ).click();
	await button( dialog, 'Reset to the original rules' ).click();
	await snackbar( page, 'Rules reset.' );
	expect( ( await effectsOn( visitor, link ) )[ 0 ] ).toBe( 'rise' );

	const file = fixture( 'style-export.json' );
	await page
		.locator( 'input[type=file]' )
		.setInputFiles( fixturePath( 'style-export.json' ) );
	await expect( radio( page, file.styles[ 0 ].name ) ).toBeVisible();
	const download = page.waitForEvent( 'download' );
	await button( page, 'Export' ).click();
	expect(
		JSON.parse( readFileSync( await ( await download ).path(), 'utf8' ) )
	).toMatchObject( {
		...file,
		styles: [ { id: 'editorial' }, ...file.styles ],
	} );
} );

test( 'a phone ends where the theme says, once the setting is on', async ( {
	addMuPlugin,
	newVisitor,
	publish,
	site,
} ) => {
	addMuPlugin(
		`add_filter( 'wp_theme_json_data_theme', fn( $json ) => $json->update_with( json_decode( '{"version":3,"settings":{"viewport":{"mobile":"45em","tablet":"60em"}}}', true ) ) );`
	);
	await setSettings( site, { themeScreens: true } );
	const { link } = await publish(
		paragraph( 'Off on phones', { effect: 'float', offOn: [ 'phone' ] } ) +
			paragraph( 'Off on tablets', {
				effect: 'float',
				offOn: [ 'tablet' ],
			} )
	);
	const visitor = await newVisitor( {
		viewport: { width: 700, height: 900 },
	} );
	await visitor.goto( link );
	const moving = () =>
		visitor.evaluate( () =>
			document
				.getAnimations()
				.filter( ( { playState } ) => playState === 'running' )
				.map( ( { effect } ) => effect.target.textContent )
		);
	await expect.poll( moving ).toEqual( [ 'Off on tablets' ] );
	expect(
		await layersOf( visitor.getByText( 'Off on phones' ) )
	).toMatchObject( [ { offOn: [ 'phone', '(width <= 45em)' ] } ] );
} );
