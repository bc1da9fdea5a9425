// Blocks that come and go after the page has loaded.
const {
	test,
	expect,
	comment,
	layers,
	paragraph,
	gap,
	reveal,
	split,
	frames,
	drive,
	started,
	untilStarted,
	opacityOf,
	animationsOn,
	scrollTo,
} = require( './support' );

test( '"load more" animates new blocks, and fetches what they need', async ( {
	post,
	visit,
	requestUtils,
	publish,
} ) => {
	const { id } = await publish( split( 'added' ) );
	const { content } = await requestUtils.rest( {
		path: `/wp/v2/posts/${ id }`,
	} );
	const page = await visit();
	await page.goto( await post( reveal( 'first' ) ) );
	await expect( page.locator( 'script[src*="front/split"]' ) ).toHaveCount(
		0
	);
	await page
		.locator( '#first' )
		.evaluate(
			( first, markup ) => first.insertAdjacentHTML( 'afterend', markup ),
			content.rendered
		);
	await untilStarted( page, 'added' );
	await expect( page.locator( '#added letterplay-layer' ) ).toHaveCount( 1 );
} );

test(
	'a Query block pages in place, and its new items animate',
	{ tag: '@smoke' },
	async ( { post, visit, publish } ) => {
		for ( const title of [
			'Turned one',
			'Turned two',
			'Turned three',
			'Turned four',
		] ) {
			await publish( paragraph( title ), { title } );
		}
		const animated = ( options ) => ( {
			metadata: { letterplay: { animations: layers( options ) } },
		} );
		const page = await visit();
		await page.goto(
			await post(
				comment(
					'query',
					{
						queryId: 1,
						enhancedPagination: true,
						query: {
							perPage: 2,
							postType: 'post',
							search: 'Turned',
							orderBy: 'title',
							order: 'asc',
							inherit: false,
						},
					},
					`<div class="wp-block-query">${ comment(
						'post-template',
						animated( { unit: 'children' } ),
						comment(
							'post-title',
							animated( { unit: 'words' } ),
							''
						) + reveal( 'inner' )
					) }${ comment( 'query-pagination', { paginationArrow: 'none' }, '<!-- wp:query-pagination-next /-->' ) }</div>`
				)
			)
		);
		await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 2 );
		await drive( page );
		await page.evaluate( 'window.isSamePage = true' );
		await page.getByRole( 'link', { name: 'Next Page' } ).click();
		await expect( page.locator( 'letterplay-layer' ) ).toHaveText( [
			/three/,
			/two/,
		] );
		expect( await page.evaluate( 'window.isSamePage' ) ).toBe( true );
		await expect
			.poll( () =>
				page
					.locator( 'li.wp-block-post' )
					.first()
					.evaluate(
						( item ) => item.getAnimations()[ 0 ]?.playState
					)
			)
			.toBe( 'running' );
		await drive( page );
		expect( await animationsOn( page ) ).toBe( 0 );
		await expect(
			page.locator( '.wp-block-post .wp-block-post-title' )
		).toHaveText( [ 'Turned three', 'Turned two' ] );
	}
);

test( 'coming back to a page, blocks that were waiting still play', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto( await post( reveal( 'top' ), gap(), reveal( 'far' ) ) );
	await untilStarted( page, 'top' );
	await drive( page );
	// What the back and forward cache does to a page, which automation turns off.
	const devtools = await page.context().newCDPSession( page );
	await page.evaluate( () =>
		dispatchEvent(
			new PageTransitionEvent( 'pagehide', { persisted: true } )
		)
	);
	for ( const state of [ 'frozen', 'active' ] ) {
		await devtools.send( 'Page.setWebLifecycleState', { state } );
	}
	await page.evaluate( () =>
		dispatchEvent(
			new PageTransitionEvent( 'pageshow', { persisted: true } )
		)
	);
	expect( await opacityOf( page, '#top' ) ).toBe( 1 );
	await scrollTo( page, '#far' );
	await expect.poll( () => started( page ) ).toEqual( [ 'top', 'far' ] );
} );

test( '500 rounds of mounting and unmounting leave nodes, listeners, observers and animations flat', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.addInitScript( () => {
		window.observers = new Set();
		for ( const { prototype } of [
			IntersectionObserver,
			ResizeObserver,
			MutationObserver,
		] ) {
			const { observe, disconnect } = prototype;
			prototype.observe = function ( ...args ) {
				window.observers.add( this );
				observe.apply( this, args );
			};
			prototype.disconnect = function () {
				window.observers.delete( this );
				disconnect.call( this );
			};
		}
	} );
	const kinds = [
		reveal( 'a', { unit: 'children', replay: 'always' } ),
		split( 'b', { unit: 'chars' }, 'Hi' ),
		reveal( 'c', { effect: 'pulse' } ),
		reveal( 'd', { effect: 'parallax', smoothing: 0.5 } ),
		reveal( 'e', { trigger: 'press' } ),
		reveal( 'f', { trigger: 'drag' } ),
		reveal( 'g', { trigger: 'after' } ),
	];
	await page.goto(
		await post(
			comment(
				'group',
				{ anchor: 'box' },
				`<div id="box" class="wp-block-group">${ kinds.join( '' ) }</div>`
			)
		)
	);
	await untilStarted( page, 'b' );
	const devtools = await page.context().newCDPSession( page );
	const soak = async ( rounds ) => {
		const starts = await page.evaluate( async ( count ) => {
			const box = document.getElementById( 'box' );
			window.markup ??= new DOMParser()
				.parseFromString(
					await ( await fetch( location ) ).text(),
					'text/html'
				)
				.getElementById( 'box' ).innerHTML;
			window.started = [];
			for ( let round = 0; round < count; round++ ) {
				box.innerHTML = window.markup;
				// Most rounds are cut short, at every stage up to mid-animation.
				for (
					let frame = round % 25 ? round % 2 : 5;
					frame > 0;
					frame--
				) {
					await new Promise( requestAnimationFrame );
				}
				await new Promise( ( resolve ) => setTimeout( resolve ) );
			}
			box.innerHTML = '';
			return window.started.length;
		}, rounds );
		expect( starts ).toBeGreaterThan( 0 );
	};
	const counts = async () => {
		await frames( page );
		await devtools.send( 'HeapProfiler.collectGarbage' );
		const { nodes, jsEventListeners } = await devtools.send(
			'Memory.getDOMCounters'
		);
		return {
			nodes,
			jsEventListeners,
			observers: await page.evaluate( 'observers.size' ),
			animations: await page.evaluate(
				'document.getAnimations().length'
			),
		};
	};
	await soak( 10 );
	const before = await counts();
	await soak( 500 );
	for ( const [ name, count ] of Object.entries( before ) ) {
		await expect
			.poll( async () => ( await counts() )[ name ], name )
			.toBeLessThanOrEqual( count );
	}
	expect( before.animations ).toBe( 0 );
} );
