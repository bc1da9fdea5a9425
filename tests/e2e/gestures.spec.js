const { block } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );
const { button, openPost, panelOf } = require( './editor/helpers' );

const stored = ( animations, id ) => ( {
	metadata: { letterplay: { id, animations } },
} );
const single = ( name, attributes ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } /-->`;
const paragraph = ( text, attributes = {} ) =>
	block( 'paragraph', attributes, `<p>${ text }</p>` );
const group = ( attributes, inner ) =>
	block(
		'group',
		attributes,
		`<div class="wp-block-group">${ inner }</div>`
	);
const SPACE = block(
	'spacer',
	{ height: '3000px' },
	'<div style="height:3000px" aria-hidden="true" class="wp-block-spacer"></div>'
);

const MOVED = /^matrix/;

test( 'each post of a Query Loop is a card, and a button is drawn to the pointer and still followed', async ( {
	publish,
	visitor,
} ) => {
	await publish( paragraph( 'Another post' ) );
	const loop = block(
		'query',
		{ query: { perPage: 2, postType: 'post', inherit: false } },
		`<div class="wp-block-query">${ block(
			'post-template',
			stored( [ { effect: 'lift', unit: 'children' } ], 'posts' ),
			single( 'post-title', {} ) +
				single(
					'read-more',
					stored( [ { effect: 'shift-right', source: 'posts' } ] )
				)
		) }</div>`
	);
	const magnet = block(
		'buttons',
		{},
		`<div class="wp-block-buttons">${ block( 'button', stored( [ { effect: 'magnet' } ] ), '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="#go">Go</a></div>' ) }</div>`
	);
	await visitor.goto( ( await publish( magnet + loop ) ).link );

	const posts = visitor.locator( '.entry-content li' );
	const linkOf = ( index ) =>
		posts.nth( index ).locator( '.wp-block-read-more' );
	for ( const [ hovered, other ] of [
		[ 0, 1 ],
		[ 1, 0 ],
	] ) {
		await posts.nth( hovered ).getByRole( 'heading' ).hover();
		await expect( linkOf( hovered ) ).toHaveCSS( 'transform', MOVED );
		await expect( linkOf( other ) ).toHaveCSS( 'transform', 'none' );
	}

	const go = visitor.locator( '.entry-content .wp-block-button' );
	await go.scrollIntoViewIfNeeded();
	const { x, y } = await go.boundingBox();
	await expect( async () => {
		await visitor.mouse.move( x + 3, y + 20, { steps: 2 } );
		expect( ( await go.boundingBox() ).x ).toBeLessThan( x - 10 );
	} ).toPass();
	await visitor.mouse.click( x + 3, y + 20 );
	await expect( visitor ).toHaveURL( /#go$/ );
} );

test( 'the header of a block theme sticks below the toolbar, hides and returns', async ( {
	addMuPlugin,
	page,
	publish,
} ) => {
	await addMuPlugin( `add_filter( 'render_block_data', function ( $block ) {
		if ( 'header' === ( $block['attrs']['slug'] ?? '' ) ) {
			$block['attrs']['metadata']['letterplay']['animations'] = array( array( 'effect' => 'hide-header' ), array( 'effect' => 'solid-header' ) );
		}
		return $block;
	} );` );
	await page.goto( ( await publish( SPACE ) ).link );
	const header = page.locator( 'header[data-letterplay]' );
	await expect( header ).toHaveCSS( 'position', 'sticky' );
	const box = () =>
		header.evaluate( ( element ) =>
			element.getBoundingClientRect().toJSON()
		);

	await page.evaluate( () => window.scrollTo( 0, 1000 ) );
	await expect.poll( async () => ( await box() ).bottom ).toBeLessThan( 0 );
	await page.evaluate( () => window.scrollTo( 0, 800 ) );
	await expect.poll( async () => ( await box() ).top ).toBe( 32 );
	await expect( header ).toHaveCSS(
		'background-color',
		'rgb(255, 255, 255)'
	);
} );

test( 'the panel names a card and a handle, and the canvas answers the pointer', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			group(
				{},
				paragraph( 'Layer', stored( [ { effect: 'magnet' } ] ) ) +
					paragraph( 'Beside it' )
			) +
				group(
					stored( [ { effect: 'pick-up' } ] ),
					paragraph( 'Grip' ) + paragraph( 'Body' )
				)
		)
	);
	const panel = page.getByRole( 'region', { name: 'Editor settings' } );
	const settingsOf = async ( index ) => {
		const { attributes, innerBlocks } = ( await editor.getBlocks() )[
			index
		];
		return [ attributes, innerBlocks[ 0 ].attributes ].map(
			( { metadata } ) => metadata?.letterplay
		);
	};

	const layer = editor.canvas.getByText( 'Layer' );
	await editor.selectBlocks( layer );
	await panel.getByLabel( 'Follow the pointer over' ).selectOption( 'card' );
	const [ card, follower ] = await settingsOf( 0 );
	expect( follower.animations ).toEqual( [
		{ effect: 'magnet', pointerArea: 'card', source: card.id },
	] );
	await expect(
		panel.getByRole( 'radiogroup', { name: 'Speed' } )
	).toBeHidden();
	await button( panelOf( page ), 'Try it on the page' ).click();
	await editor.canvas
		.getByText( 'Beside it' )
		.hover( { position: { x: 5, y: 5 } } );
	await expect( layer ).toHaveCSS( 'transform', /^matrix\(1, 0, 0, 1, -1\d/ );

	await editor.selectBlocks(
		editor.canvas.locator( '[data-type="core/group"]' ).last()
	);
	await expect(
		panel.getByRole( 'radiogroup', { name: 'Speed' } )
	).toBeVisible();
	await panel
		.getByLabel( 'Handle' )
		.selectOption( { label: 'Paragraph: Grip' } );
	const [ dragged, handle ] = await settingsOf( 1 );
	expect( dragged.animations ).toEqual( [
		{ effect: 'pick-up', source: handle.id },
	] );
} );
