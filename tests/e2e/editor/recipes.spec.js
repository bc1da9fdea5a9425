const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	comment,
	expectStored,
	heading,
	openPost,
	panelOf,
	paragraph,
	select,
	tile,
} = require( './helpers' );

const PHOTO = '/wp-admin/images/w-logo-blue.png';

const IMAGE = comment(
	'image',
	{},
	`<figure class="wp-block-image"><img src="${ PHOTO }" alt=""/></figure>`
);
const COVER = comment(
	'cover',
	{ url: PHOTO, dimRatio: 50, minHeight: 160 },
	`<div class="wp-block-cover" style="min-height:160px"><img class="wp-block-cover__image-background" alt="" src="${ PHOTO }" data-object-fit="cover"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span><div class="wp-block-cover__inner-container">${ paragraph( 'On a cover' ) }</div></div>`
);
const wrapper = ( name, ...inner ) =>
	comment(
		name,
		{},
		`<div class="wp-block-${ name }">${ inner.join( '' ) }</div>`
	);
const buttons = ( text ) =>
	wrapper(
		'buttons',
		wrapper(
			'button',
			`<a class="wp-block-button__link wp-element-button" href="#go">${ text }</a>`
		)
	);
const HEADER = comment(
	'group',
	{ tagName: 'header', style: { position: { type: 'sticky', top: '0px' } } },
	`<header class="wp-block-group">${ paragraph( 'Site name' ) }</header>`
);
const card = ( title ) =>
	wrapper( 'column', IMAGE, heading( title ), buttons( `See ${ title }` ) );

const blockOf = ( editor, type ) =>
	editor.canvas.locator( `[data-type="core/${ type }"]` );

/** Two clicks: the toolbar button, and a tile that the gallery opens on. */
async function pickSuggested( { editor, page }, block, name ) {
	await editor.selectBlocks( block );
	await button(
		page.getByRole( 'toolbar', { name: 'Block tools' } ),
		'Animation'
	).click();
	await tile( page, name ).click();
}

async function saveAndVisit( { page, visitor }, { link } ) {
	await button( page, 'Save' ).click();
	await page.getByTestId( 'snackbar' ).getByText( 'updated' ).waitFor();
	await visitor.goto( link );
}

/** How all that a locator finds is moved. A picture may be drawn by a stand-in, so it is sought as all in its block. */
const poseOf = ( locator ) =>
	locator.evaluateAll( ( elements ) =>
		elements
			.map( ( element ) => window.getComputedStyle( element ) )
			.flatMap( ( { transform, translate, scale } ) => [
				transform,
				translate,
				scale,
			] )
			.filter( ( value ) => value !== 'none' )
			.join()
	);
const expectMoved = ( locator ) =>
	expect.poll( () => poseOf( locator ) ).not.toBe( '' );
async function expectAtRest( locator ) {
	await expect( locator.first() ).toBeAttached();
	await expect.poll( () => poseOf( locator ) ).toBe( '' );
}

/** Points off centre, where whatever follows the pointer has somewhere to go. */
const pointAt = ( locator ) => locator.hover( { position: { x: 20, y: 12 } } );

test( 'five everyday looks take two clicks each from the selected block', async ( {
	admin,
	editor,
	page,
	publish,
	visitor,
} ) => {
	const post = await publish(
		HEADER +
			IMAGE +
			COVER +
			buttons( 'Book now' ) +
			wrapper( 'group', heading( 'A card' ), paragraph( 'That tilts' ) ) +
			comment(
				'spacer',
				{ height: '2000px' },
				'<div style="height:2000px" aria-hidden="true" class="wp-block-spacer"></div>'
			)
	);
	await openPost( { admin, editor }, post );
	const groups = blockOf( editor, 'group' );
	for ( const [ block, look, layer ] of [
		[
			blockOf( editor, 'image' ),
			'Unveil',
			{ effect: 'unveil-up', unit: 'media' },
		],
		[
			blockOf( editor, 'cover' ),
			'Parallax',
			{ effect: 'parallax-down', unit: 'media' },
		],
		[ blockOf( editor, 'button' ), 'Magnet', { effect: 'magnet' } ],
		[ groups.last(), '3D tilt', { effect: 'tilt-3d' } ],
		[ groups.first(), 'Hiding header', { effect: 'hide-header' } ],
	] ) {
		await pickSuggested( { editor, page }, block, look );
		await expectStored( page, [ layer ] );
	}

	await test.step( 'a trigger that an entrance does not suit brings its own effect, for as long as it is chosen', async () => {
		await pickSuggested(
			{ editor, page },
			editor.canvas.getByText( 'On a cover' ),
			'Rise'
		);
		const trigger = select( panelOf( page ), 'Trigger' );
		await trigger.selectOption( 'pointer' );
		await expectStored( page, [ { effect: 'magnet' } ] );
		await trigger.selectOption( 'drag' );
		await expectStored( page, [ { effect: 'pick-up' } ] );
		await trigger.selectOption( 'view' );
		await expectStored( page, [ { effect: 'rise', unit: 'lines' } ] );
	} );

	await test.step( 'the pointer is followed on the canvas', async () => {
		await editor.selectBlocks( groups.last() );
		await button( panelOf( page ), 'Try it on the page' ).click();
		await expectAtRest( groups.last() );
		await pointAt( groups.last() );
		await expectMoved( groups.last() );
	} );

	await test.step( 'a visitor gets them', async () => {
		await saveAndVisit( { page, visitor }, post );
		const shown = ( selector ) =>
			visitor.locator( `.wp-block-post-content ${ selector }` );
		await expect( shown( '.wp-block-image' ) ).toHaveAttribute(
			'data-letterplay',
			/"media"/
		);
		for ( const selector of [ '.wp-block-button', 'div.wp-block-group' ] ) {
			await pointAt( shown( selector ) );
			await expectMoved( shown( selector ) );
		}
		await shown( '.wp-block-cover' ).scrollIntoViewIfNeeded();
		await expectMoved( shown( '.wp-block-cover *' ) );
		await expectAtRest(
			shown( '.wp-block-cover :is(div,p)' ).filter( {
				hasText: 'On a cover',
			} )
		);
		await expectAtRest( shown( '.wp-block-cover' ) );
		await visitor.mouse.wheel( 0, 900 );
		await expect( shown( 'header' ) ).not.toBeInViewport();
		await visitor.mouse.wheel( 0, -200 );
		await expect( shown( 'header' ) ).toBeInViewport();
	} );
} );

test( 'one pick makes cards of Columns, and of the posts of a Query Loop', async ( {
	admin,
	editor,
	page,
	publish,
	visitor,
} ) => {
	await publish( paragraph( 'Another post' ) );
	const post = await publish(
		wrapper( 'columns', card( 'North' ), card( 'South' ) ) +
			comment(
				'query',
				{ query: { perPage: 2, postType: 'post', inherit: false } },
				`<div class="wp-block-query">${ comment( 'post-template', {}, '<!-- wp:post-title /--><!-- wp:read-more /-->' ) }</div>`
			),
		{ type: 'pages' }
	);
	await openPost( { admin, editor }, post );
	const panel = panelOf( page );

	await test.step( 'it is one step of undo', async () => {
		await pickSuggested(
			{ editor, page },
			blockOf( editor, 'columns' ),
			'Card hover'
		);
		await button( page, 'Undo' ).click();
		expect( await editor.getEditedPostContent() ).not.toContain(
			'letterplay'
		);
		await button( page, 'Redo' ).click();
		await pickSuggested(
			{ editor, page },
			blockOf( editor, 'post-template' ),
			'Card hover'
		);
	} );

	await test.step( 'another block joins in, with its card already chosen', async () => {
		const title = blockOf( editor, 'heading' ).first();
		await pickSuggested( { editor, page }, title, 'Highlight' );
		await select( panel, 'Trigger' ).selectOption(
			'When its card is hovered'
		);
		await expect(
			select( panel, 'Card' ).locator( ':checked' )
		).toHaveText( /^Column: North/ );
		await button( panel, 'Try it on the page' ).click();
		await title.hover();
		await expectMoved( blockOf( editor, 'column' ).first() );
		await expectMoved( blockOf( editor, 'button' ).first() );
		await expectAtRest( blockOf( editor, 'button' ).last() );
	} );

	await test.step( 'each card answers by itself, and goes back', async () => {
		await saveAndVisit( { page, visitor }, post );
		for ( const [ selector, ...parts ] of [
			[ '.wp-block-column', '.wp-block-image *', '.wp-block-button' ],
			[ '.wp-block-post', '.wp-block-read-more' ],
		] ) {
			const cards = visitor.locator(
				`.wp-block-post-content ${ selector }`
			);
			const partsOf = ( one ) => [
				one,
				...parts.map( ( part ) => one.locator( part ) ),
			];
			await cards.last().locator( 'h2' ).hover();
			await Promise.all( partsOf( cards.last() ).map( expectMoved ) );
			await Promise.all( partsOf( cards.first() ).map( expectAtRest ) );
			await visitor.mouse.move( 0, 0 );
			await Promise.all( partsOf( cards.last() ).map( expectAtRest ) );
		}
	} );
} );
