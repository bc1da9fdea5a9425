const { addBundle } = require( '../../support/bundle' );
const { test, expect, block } = require( './stage' );

const CARD = 'width:300px;height:200px;margin:100px';

/** Lets the pointer's last report arrive, and takes the springs to their goals. */
async function arrive( stage, page ) {
	await page.evaluate( () => window.reported() );
	await stage.seek( 'end' );
}

test.beforeEach( ( { page } ) =>
	page.addInitScript( () => {
		// A report is held back by one timer at most, which a later and longer one outlasts.
		window.reported = () =>
			new Promise( ( done ) => setTimeout( done, 100 ) );
	} )
);

const pointAt = async ( stage, page, x, y ) => {
	await page.mouse.move( x, y );
	await arrive( stage, page );
};

test( 'a magnet is drawn from within its reach, and leaves nothing behind', async ( {
	stage,
	page,
} ) => {
	await stage.open( block( 'a', { effect: 'magnet' }, 'a', CARD ) );
	await pointAt( stage, page, 500, 200 );
	expect( await stage.count() ).toBe( 0 );

	await pointAt( stage, page, 430, 200 );
	const { x } = await stage.look( '#a' );
	expect( x ).toBeGreaterThan( 4 );
	expect( x ).toBeLessThan( 16 );
	await pointAt( stage, page, 100, 300 );
	expect( await stage.look( '#a' ) ).toMatchObject( { x: -16, y: 12 } );

	await pointAt( stage, page, 700, 600 );
	expect( await stage.count() ).toBe( 0 );
	expect( await stage.log() ).toEqual( [ 'start a', 'end a' ] );
} );

test( 'a magnet stays under the pointer, however strong', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ effect: 'magnet', distance: 400 },
			'',
			'width:100px;margin:300px'
		)
	);
	for ( const [ x, y ] of [
		[ 302, 302 ],
		[ 398, 350 ],
		[ 360, 398 ],
	] ) {
		await pointAt( stage, page, x, y );
		expect( Math.abs( ( await stage.look( '#a' ) ).x ) ).toBeGreaterThan(
			5
		);
		expect(
			await page.evaluate(
				( at ) => document.elementFromPoint( ...at ).id,
				[ x, y ]
			)
		).toBe( 'a' );
	}
} );

test( 'a spring keeps its place and its speed when it is aimed anew', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'magnet', pointerSmoothing: 1 }, 'a', CARD )
	);
	await stage.seek( 0 );
	await page.mouse.move( 400, 200 );
	await page.evaluate( () => window.reported() );
	await stage.seek( 260 );
	const { x } = await stage.look( '#a' );
	expect( x ).toBeGreaterThan( 3 );
	await page.mouse.move( 250, 200 );
	await page.evaluate( () => window.reported() );
	expect( ( await stage.look( '#a' ) ).x ).toBeCloseTo( x, 0 );
	await stage.seek( 30 );
	expect( ( await stage.look( '#a' ) ).x ).toBeGreaterThan( x );
} );

test( 'a card tilts away under the pointer with a glare, and reads no layout meanwhile', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'tilt-3d', glare: 0.5 }, '<p>a</p>', CARD )
	);
	const markup = () => page.locator( '#a' ).evaluate( ( a ) => a.outerHTML );
	const before = await markup();
	const seen = () =>
		page.locator( '#a' ).evaluate( ( a ) => {
			const { opacity, backgroundPosition } = getComputedStyle(
				a,
				'::after'
			);
			const rightEdge = new DOMMatrix(
				getComputedStyle( a ).transform
			).transformPoint( { x: 150 } );
			return {
				opacity,
				backgroundPosition,
				rightGoesBack: rightEdge.z < 0,
			};
		} );
	await pointAt( stage, page, 325, 200 );
	expect( await seen() ).toEqual( {
		opacity: '1',
		backgroundPosition: '25% 50%',
		rightGoesBack: true,
	} );

	await page.evaluate( () => {
		window.reads = 0;
		const read = Element.prototype.getBoundingClientRect;
		window.$( 'a' ).getBoundingClientRect = function () {
			window.reads++;
			return read.call( this );
		};
	} );
	await page.mouse.move( 200, 250, { steps: 20 } );
	await pointAt( stage, page, 175, 150 );
	expect( await seen() ).toEqual( {
		opacity: '1',
		backgroundPosition: '75% 75%',
		rightGoesBack: false,
	} );
	expect( await page.evaluate( () => window.reads ) ).toBe( 0 );

	await pointAt( stage, page, 700, 600 );
	expect( await stage.count() ).toBe( 0 );
	expect( await markup() ).toBe( before );
} );

test( 'children drift by their depth, and a block follows the pointer over its card', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ effect: 'depth-drift', unit: 'children' },
			'<p id="far">1</p><p id="near">2</p>'
		) +
			block(
				'card',
				[],
				block(
					'b',
					{
						effect: 'magnet',
						pointerArea: 'card',
						source: 'card',
						pointerReach: 0,
					},
					'b',
					'width:50px'
				),
				'width:400px;height:200px;position:absolute;top:300px'
			)
	);
	const { width } = page.viewportSize();
	await pointAt( stage, page, width * 0.75, 20 );
	expect( ( await stage.look( '#far' ) ).x ).toBeCloseTo( -6 );
	expect( ( await stage.look( '#near' ) ).x ).toBeCloseTo( -12 );
	expect( await stage.count( '#b' ) ).toBe( 0 );
	await pointAt( stage, page, 300, 400 );
	expect( ( await stage.look( '#b' ) ).x ).toBeCloseTo( 8 );
} );

test( 'each letter answers to its own distance', async ( { stage, page } ) => {
	await stage.open(
		block(
			'a',
			{ effect: 'swell' },
			'MMMMMMMM',
			'font:60px/1 Inter;margin:100px'
		)
	);
	await pointAt( stage, page, 128, 130 );
	const scales = await page
		.locator( 'letterplay-piece' )
		.evaluateAll( ( pieces ) =>
			pieces.map( ( piece ) => window.look( piece ).scale )
		);
	expect( scales ).toHaveLength( 8 );
	expect( scales[ 0 ] ).toBeCloseTo( 1.12, 2 );
	expect( scales[ 1 ] ).toBeLessThan( scales[ 0 ] );
	expect( scales[ 1 ] ).toBeGreaterThan( 1 );
	expect( scales[ 7 ] ).toBe( 1 );
	await pointAt( stage, page, 700, 600 );
	await expect( page.locator( 'letterplay-piece' ) ).toHaveCount( 0 );
} );

test( 'any effect plays by nearness, and an entrance hides nothing', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'tint', color: '#ff0000', trigger: 'pointer' } ) +
			block( 'b', { effect: 'fade', trigger: 'pointer' } )
	);
	expect( ( await stage.look( '#b' ) ).opacity ).toBe( 1 );
	await pointAt( stage, page, 300, 50 );
	await expect( page.locator( '#a' ) ).toHaveCSS( 'color', 'rgb(255, 0, 0)' );
	await pointAt( stage, page, 300, 150 );
	expect( ( await stage.look( '#b' ) ).opacity ).toBeCloseTo( 0.5, 1 );
} );

test( 'a finger, reduced motion and a dialog over it all leave it at rest', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'tilt-3d' }, 'a', CARD ) +
			'<div style="position:fixed;inset:0 0 auto;height:150px"></div>'
	);
	const devtools = await page.context().newCDPSession( page );
	for ( const [ type, x ] of [
		[ 'touchStart', 350 ],
		[ 'touchMove', 355 ],
		[ 'touchEnd' ],
	] ) {
		await devtools.send( 'Input.dispatchTouchEvent', {
			type,
			touchPoints: x ? [ { x, y: 250 } ] : [],
		} );
	}
	await pointAt( stage, page, 350, 120 );
	expect( await stage.log() ).toEqual( [] );

	await pointAt( stage, page, 350, 250 );
	expect( await stage.count( '#a' ) ).toBe( 1 );
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await pointAt( stage, page, 340, 240 );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'it goes to rest when the mouse leaves the window, or the page scrolls it away', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'depth-drift' } ) +
			block( 'b', { effect: 'tilt-3d' }, 'b', CARD ) +
			'<div style="height:300vh"></div>'
	);
	await pointAt( stage, page, 150, 300 );
	await stage.scrollTo( 60 );
	await arrive( stage, page );
	expect( await stage.count( '#b' ) ).toBe( 1 );
	await stage.scrollTo( 0 );
	await page.mouse.move( 150, 390 );
	await stage.scrollTo( 60 );
	await arrive( stage, page );
	expect( await stage.count( '#b' ) ).toBe( 0 );
	expect( await stage.count( '#a' ) ).toBe( 1 );
	await pointAt( stage, page, -10, 300 );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'a preview acts out the hand, both ways', async ( { page } ) => {
	await page.setContent( '<p>Preview</p>' );
	await addBundle( page, 'tests/browser/effects/library.js' );
	const seen = await page.evaluate( () => {
		const { effects, preview, resolveLayers } = window.lib;
		const host = document.querySelector( 'p' );
		const signsOf = ( options, entry, shares ) => {
			const controls = preview(
				host,
				resolveLayers( [ options ], effects )
			);
			controls.pause();
			const signs = shares.map( ( share ) => {
				controls.seek( share * controls.duration );
				return Math.sign(
					new DOMMatrix( getComputedStyle( host ).transform )[ entry ]
				);
			} );
			controls.destroy();
			return signs;
		};
		return [
			signsOf( { effect: 'magnet' }, 'e', [ 0.25, 0.5 ] ),
			signsOf( { effect: 'scroll-lean' }, 'b', [ 0.33, 0.66 ] ),
			signsOf( { effect: 'pick-up', dragAxis: 'turn' }, 'b', [ 0.5 ] ),
		];
	} );
	expect( seen ).toEqual( [ [ -1, 1 ], [ 1, -1 ], [ 1 ] ] );
} );

test( 'a picture drifts inside its frame, and no edge of it shows', async ( {
	stage,
	page,
} ) => {
	const picture = `<img alt="" style="position:absolute;width:100%;height:100%" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='300' height='200'/>">`;
	await stage.open(
		block(
			'a',
			{ effect: 'depth-drift', unit: 'media', distance: 60 },
			picture,
			`position:relative;${ CARD }`
		)
	);
	const { width, height } = page.viewportSize();
	for ( const [ x, y, way ] of [
		[ 5, 5, 1 ],
		[ width - 1, height - 1, -1 ],
	] ) {
		await pointAt( stage, page, x, y );
		const { left, top, right, bottom } = await page
			.locator( 'img' )
			.evaluate( ( image ) => image.getBoundingClientRect().toJSON() );
		expect( ( ( left + right ) / 2 - 250 ) * way ).toBeGreaterThan( 40 );
		expect(
			Math.max( left - 100, top - 100, 400 - right, 300 - bottom )
		).toBeLessThanOrEqual( 0 );
	}
	expect( ( await stage.look( '#a' ) ).transform ).toBe( 'none' );
} );

test( 'a light on split text is drawn once, and stays', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'swell', glare: 0.5 }, 'Lit letters', CARD )
	);
	await pointAt( stage, page, 150, 115 );
	await pointAt( stage, page, 160, 115 );
	expect( await stage.log() ).toEqual( [ 'start a' ] );
	expect(
		await page
			.locator( '#a' )
			.evaluate(
				( a ) => getComputedStyle( a, '::after' ).backgroundImage
			)
	).toContain( 'radial-gradient' );
} );
