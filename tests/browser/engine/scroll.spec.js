const { test, expect, block, SCREENFUL } = require( './stage' );

const slide = {
	effect: 'custom',
	form: 'state',
	keyframes: [ {}, { y: 100 } ],
	trigger: 'scroll',
	easing: 'linear',
};

for ( const isNative of [ true, false ] ) {
	test.describe(
		isNative ? 'on a native timeline' : 'without native timelines',
		() => {
			test.beforeEach( ( { page } ) =>
				page.addInitScript(
					isNative ? '' : 'delete window.ScrollTimeline'
				)
			);

			test( 'follows the element across the screen, between its offsets, both ways', async ( {
				stage,
				page,
			} ) => {
				// It crosses the screen from a scroll of 400 to one of 1,300.
				await stage.open(
					SCREENFUL +
						`<div style="overflow:hidden">${ block( 'a', { ...slide, scrollStart: 20, scrollEnd: 60 } ) }</div>` +
						SCREENFUL
				);
				for ( const [ top, y ] of [
					[ 500, 0 ],
					[ 670, 25 ],
					[ 1000, 100 ],
					[ 760, 50 ],
				] ) {
					await stage.scrollTo( top );
					expect( ( await stage.look( '#a' ) ).y ).toBeCloseTo(
						y,
						0
					);
				}
				expect(
					await page.evaluate(
						() =>
							window.$( 'a' ).getAnimations()[ 0 ].timeline !==
							document.timeline
					)
				).toBe( isNative );
				expect( await stage.log() ).toEqual( [ 'start a', 'end a' ] );
			} );

			test( 'follows the page, and a container sideways', async ( {
				stage,
				page,
			} ) => {
				await stage.open(
					block(
						'a',
						{ ...slide, scrollSource: 'page' },
						'a',
						'position:fixed'
					) +
						`<div id="box" style="overflow:auto;width:300px"><div style="width:700px">${ block( 'b', { ...slide, scrollSource: 'container', scrollAxis: 'x' } ) }</div></div><div style="position:absolute;top:0;width:1px;height:1800px"></div>`
				);
				await page.evaluate(
					() => ( window.$( 'box' ).scrollLeft = 300 )
				);
				await stage.scrollTo( 250 );
				expect( ( await stage.look( '#a' ) ).y ).toBeCloseTo( 25, 0 );
				expect( ( await stage.look( '#b' ) ).y ).toBeCloseTo( 75, 0 );
			} );

			test( 'an entrance finishes even at the very end of a page, and on a page that does not scroll', async ( {
				stage,
				page,
			} ) => {
				const entrance = {
					trigger: 'scroll',
					scrollEnd: 90,
					unit: 'words',
				};
				await stage.open(
					SCREENFUL + block( 'a', entrance, 'two words' )
				);
				await stage.scrollTo( 450 );
				expect( await stage.count() ).toBeGreaterThan( 1 );
				// A wheel that turns before the compositor has the page is dropped.
				await expect
					.poll( async () => {
						await page.mouse.wheel( 0, 5000 );
						return page.evaluate( 'scrollY' );
					} )
					.toBe( 500 );
				await expect.poll( () => stage.count() ).toBe( 0 );
				await stage.scrollTo( 450 );
				expect( await stage.count() ).toBeGreaterThan( 1 );

				await stage.open(
					block( 'a', entrance, 'two words', 'margin-top:600px' )
				);
				expect( await stage.count() ).toBe( 0 );
			} );
		}
	);
}

test( 'smoothing trails the scroll and then catches up', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		SCREENFUL + block( 'a', { ...slide, smoothing: 0.6 } ) + SCREENFUL
	);
	await stage.scrollTo( 400 );
	const trail = await page.evaluate( async () => {
		const seen = [];
		window.scrollTo( 0, 850 );
		while ( seen.at( -1 ) !== 50 ) {
			await window.frames_( 1 );
			seen.push( window.look( window.$( 'a' ) ).y );
		}
		return seen;
	} );
	expect( trail.filter( ( y ) => y > 1 && y < 49 ).length ).toBeGreaterThan(
		3
	);
} );

test( 'follows a page that shifts under it', async ( { stage, page } ) => {
	await stage.open(
		`<div id="late"></div>${ SCREENFUL }${ block( 'a', slide ) }${ SCREENFUL }<style>*{overflow-anchor:none}</style>`
	);
	await stage.scrollTo( 850 );
	await page.evaluate( () => ( window.$( 'late' ).style.height = '225px' ) );
	await expect
		.poll( async () => Math.round( ( await stage.look( '#a' ) ).y ) )
		.toBe( 25 );
} );
