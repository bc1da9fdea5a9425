// A Query Loop that pages without reloading, where WordPress's router reuses elements.
const blocks = require( '../../support/sample-blocks' );
const { marquee } = require( '../marquee/support' );
const {
	test,
	expect,
	comment,
	layers,
	paragraph,
	reveal,
	split,
	frames,
	drive,
	untilStarted,
	opacityOf,
} = require( './support' );

const animated = ( options ) => ( {
	metadata: { letterplay: { animations: layers( options ) } },
} );

const loop = ( search, attributes, ...inner ) =>
	comment(
		'query',
		{
			queryId: 1,
			enhancedPagination: true,
			query: {
				perPage: 1,
				postType: 'post',
				search,
				orderBy: 'title',
				order: 'asc',
				inherit: false,
			},
			...attributes,
		},
		`<div class="wp-block-query">${ inner.join( '' ) }${ comment( 'query-pagination', { paginationArrow: 'none' }, '<!-- wp:query-pagination-next /-->' ) }</div>`
	);

async function turnPage( page, text ) {
	await page.evaluate( 'window.isSamePage = true' );
	await page.getByRole( 'link', { name: 'Next Page' } ).click();
	await expect( page.locator( '.wp-block-query' ) ).toContainText( text );
	expect( await page.evaluate( 'window.isSamePage' ) ).toBe( true );
	await frames( page );
}

for ( const [ when, isLate ] of [
	[ 'before', false ],
	[ 'after', true ],
] ) {
	test( `nothing is blank, lost or brought back when the router starts ${ when } our scripts`, async ( {
		post,
		publish,
		visit,
	} ) => {
		for ( const title of [ `Leaf-${ when } one`, `Leaf-${ when } two` ] ) {
			await publish( paragraph( 'Text' ), { title } );
		}
		const link = await post(
			loop(
				`Leaf-${ when }`,
				animated( { effect: 'fade' } ),
				split( 'heading' ),
				reveal( 'note' ),
				blocks.letterMorph,
				marquee( 'band', {}, paragraph( 'Along' ) ),
				comment(
					'post-template',
					animated( { unit: 'children' } ),
					'<!-- wp:post-title /-->'
				)
			)
		);
		const page = await visit( { viewport: { width: 1000, height: 1200 } } );
		// The runtime takes the page as it finds it, with or without what we have added.
		await page.addInitScript( () => {
			window.scheduler.yield = () => window.mayHydrate;
			window.mayHydrate = new Promise(
				( resolve ) => ( window.hydrate = resolve )
			);
		} );
		await page.route( /front\/.*\.js/, async ( route ) => {
			const response = await route.fetch();
			const code = await response.text();
			await route.fulfill( {
				response,
				body: isLate
					? code
					: `addEventListener( 'ours', () => { ${ code } } )`,
			} );
		} );
		await page.goto( link );
		if ( isLate ) {
			await untilStarted( page, 'heading' );
		}
		await page.evaluate( 'hydrate()' );
		await frames( page, 20 );
		await page.evaluate( 'dispatchEvent( new Event( "ours" ) )' );
		await untilStarted( page, 'heading' );
		await drive( page );

		async function expectWhole() {
			for ( const box of [
				'.wp-block-query',
				'#heading',
				'#note',
				'.wp-block-post-template',
			] ) {
				expect( await opacityOf( page, box ), box ).toBe( 1 );
			}
			await expect(
				page.locator( '#heading letterplay-layer' )
			).toHaveCount( 0 );
			await expect( page.locator( '#heading' ) ).toHaveText(
				'The heading heading'
			);
			const pause = page.locator(
				'.wp-block-letterplay-letter-morph button'
			);
			await expect( pause ).toHaveCount( 1 );
			const label = await pause.getAttribute( 'aria-label' );
			await pause.click();
			await expect( pause ).not.toHaveAttribute( 'aria-label', label );
			await pause.click();
			const tracks = await page
				.locator( '#band .letterplay-marquee__track' )
				.evaluateAll( ( all ) =>
					all.map( ( track ) =>
						track
							.getAnimations()
							.some(
								( { playState } ) => playState === 'running'
							)
					)
				);
			expect( new Set( tracks ) ).toEqual( new Set( [ true ] ) );
			await expect( page.locator( '#band > *' ) ).toHaveCSS(
				'flex-wrap',
				'nowrap'
			);
			await drive( page );
			expect( await opacityOf( page, 'li.wp-block-post' ) ).toBe( 1 );
		}
		await turnPage( page, 'two' );
		await expectWhole();
		await page.goBack();
		await expect( page.locator( 'li.wp-block-post' ) ).toContainText(
			'one'
		);
		await frames( page );
		await expectWhole();
	} );
}

test( 'what only page 2 has plays', async ( { post, publish, visit } ) => {
	await publish( paragraph( 'Plain' ), { title: 'Second-only A' } );
	await publish(
		split( 'late' ) +
			reveal( 'slid', { effect: 'fade-left', unit: 'children' } ) +
			marquee( 'band', {}, paragraph( 'Along' ) ),
		{ title: 'Second-only B' }
	);
	const page = await visit( { viewport: { width: 1000, height: 1200 } } );
	await page.goto(
		await post(
			loop(
				'Second-only',
				{},
				comment( 'post-template', {}, '<!-- wp:post-content /-->' )
			)
		)
	);
	await turnPage( page, 'The late heading' );
	await untilStarted( page, 'late' );
	await untilStarted( page, 'slid' );
	await expect( page.locator( '[data-letterplay-copy]' ) ).not.toHaveCount(
		0
	);
	await expect(
		page.getByRole( 'button', { name: 'Pause animations' } )
	).toBeVisible();
} );
