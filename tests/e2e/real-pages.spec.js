const { block, letterMorph, paragraph } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );

test( 'the floating button stands in on the screens where the Pause block is hidden', async ( {
	publish,
	visitor,
} ) => {
	const { link } = await publish(
		block(
			'group',
			{ metadata: { blockVisibility: { viewport: { mobile: false } } } },
			'<div class="wp-block-group"><!-- wp:letterplay/pause-animations /--></div>'
		) + paragraph( 'Afloat', { effect: 'float' } )
	);
	await visitor.goto( link );
	const holder = visitor
		.getByRole( 'button', { name: 'Pause animations' } )
		.locator( '..' );
	await expect( holder ).toHaveCSS( 'position', 'static' );
	await visitor.setViewportSize( { width: 400, height: 800 } );
	await expect( holder ).toHaveCSS( 'position', 'fixed' );
} );

test( 'animations that only page 2 has play when a Query Loop pages in place', async ( {
	publish,
	visitor,
} ) => {
	await publish( paragraph( 'Standing' ), { title: 'Paged a' } );
	await publish( paragraph( 'Afloat', { effect: 'float' } ) + letterMorph, {
		title: 'Paged b',
	} );
	const query = {
		perPage: 1,
		postType: 'post',
		search: 'Paged',
		orderBy: 'title',
		order: 'asc',
	};
	const { link } = await publish(
		block(
			'query',
			{ queryId: 1, enhancedPagination: true, query },
			`<div class="wp-block-query">${ block( 'post-template', {}, '<!-- wp:post-content /-->' ) }${ block( 'query-pagination', {}, '<!-- wp:query-pagination-next /-->' ) }</div>`
		),
		{ type: 'pages' }
	);
	await visitor.goto( link );
	await expect( visitor.locator( '[data-letterplay]' ) ).toHaveCount( 0 );
	await visitor.evaluate( 'window.isSamePage = true' );
	await visitor.getByRole( 'link', { name: 'Next Page' } ).click();

	await expect
		.poll( () =>
			visitor
				.getByText( 'Afloat' )
				.evaluate(
					( text ) =>
						text.getAnimations()[ 0 ]?.effect.getTiming().iterations
				)
		)
		.toBe( Infinity );
	await expect(
		visitor.getByRole( 'button', { name: 'Pause', exact: true } )
	).toBeAttached();
	expect( await visitor.evaluate( 'window.isSamePage' ) ).toBe( true );
} );

test( 'a padded Scroll Reveal is as wide as a padded Group', async ( {
	publish,
	visitor,
} ) => {
	const padded = ( name, className ) =>
		block(
			name,
			{},
			`<div class="${ className }" style="padding:40px">${ paragraph( 'Inside' ) }</div>`
		);
	const { link } = await publish(
		padded( 'group', 'wp-block-group' ) +
			padded(
				'letterplay/scroll-reveal',
				'wp-block-letterplay-scroll-reveal'
			)
	);
	await visitor.goto( link );
	const [ group, reveal ] = await visitor
		.locator( '.entry-content > div' )
		.evaluateAll( ( all ) => all.map( ( box ) => box.offsetWidth ) );
	expect( reveal ).toBe( group );
} );

test( 'a Split Text paragraph is indented as the theme’s are', async ( {
	addMuPlugin,
	publish,
	visitor,
} ) => {
	addMuPlugin( `add_filter( 'wp_theme_json_data_theme', fn( $json ) => $json->update_with( json_decode( '{ "version": 3, "styles": { "blocks": {
		"core/paragraph": { "typography": { "textIndent": "30px" } }
	} } }', true ) ) );` );
	const split = block(
		'letterplay/split-text',
		{ level: 0, animations: [] },
		'<p class="wp-block-letterplay-split-text">Split</p>'
	);
	const { link } = await publish(
		paragraph( 'First' ) + split + paragraph( 'Third' )
	);
	await visitor.goto( link );
	for ( const text of [ 'Split', 'Third' ] ) {
		await expect( visitor.getByText( text, { exact: true } ) ).toHaveCSS(
			'text-indent',
			'30px'
		);
	}
} );
