const { test, expect, block } = require( './stage' );

const PAGE =
	'<main style="height:5000px"><a id="first" href="#">First</a></main>';
const inPart = ( header ) => `<header>${ header }</header>${ PAGE }`;

const topOf = async ( page, id = '#a' ) =>
	( await page.locator( id ).boundingBox() ).y;

async function scrollTo( stage, top ) {
	await stage.scrollTo( top );
	await stage.seek( 'end' );
}

test( 'a header sticks, hides going down, and returns going up or on focus', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		inPart(
			block(
				'a',
				{ effect: 'hide-header' },
				'<a id="home" href="#">Home</a>'
			)
		)
	);
	await scrollTo( stage, 60 );
	expect( await topOf( page ) ).toBe( 0 );
	await expect( page.locator( '#a' ) ).toHaveCSS(
		'background-color',
		'rgb(255, 255, 255)'
	);
	await scrollTo( stage, 900 );
	expect( await topOf( page ) ).toBe( -140 );
	expect(
		await page.evaluate(
			() => document.elementFromPoint( 300, 50 ).localName
		)
	).toBe( 'main' );
	await scrollTo( stage, 895 );
	expect( await topOf( page ) ).toBe( -140 );
	await scrollTo( stage, 800 );
	expect( await topOf( page ) ).toBe( 0 );

	await scrollTo( stage, 1200 );
	await page.keyboard.press( 'Tab' );
	expect( await topOf( page ) ).toBe( 0 );
	expect( await page.evaluate( () => window.scrollY ) ).toBe( 1200 );
	await scrollTo( stage, 1600 );
	expect( await topOf( page ) ).toBe( 0 );
	await page.locator( '#home' ).blur();
	await scrollTo( stage, 2000 );
	expect( await topOf( page ) ).toBe( -140 );
} );

test( 'a bar further down hides only once it is stuck, and not with its menu open', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		`<div style="height:500px"></div>${ block( 'a', { effect: 'hide-header' }, '<button aria-expanded="true">Menu</button>' ) }${ PAGE }`
	);
	await scrollTo( stage, 900 );
	expect( await topOf( page ) ).toBe( 0 );
	await page
		.locator( 'button' )
		.evaluate( ( button ) => ( button.ariaExpanded = 'false' ) );
	await scrollTo( stage, 0 );
	await scrollTo( stage, 300 );
	expect( await topOf( page ) ).toBe( 200 );
	await scrollTo( stage, 900 );
	expect( await topOf( page ) ).toBe( -140 );
} );

test( 'scrolling up plays the other trigger, in a scrolling box too', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		`<div id="box" style="height:400px;overflow:auto">${ block( 'a', { effect: 'shift-right', trigger: 'scroll-up' }, 'a', 'position:sticky;top:0' ) }${ PAGE }</div>`
	);
	const xAt = async ( top ) => {
		await page.evaluate( ( y ) => window.$( 'box' ).scrollTo( 0, y ), top );
		await stage.frames();
		await stage.seek( 'end' );
		return ( await stage.look( '#a' ) ).x;
	};
	expect( [ await xAt( 900 ), await xAt( 500 ), await xAt( 700 ) ] ).toEqual(
		[ 0, 10, 0 ]
	);
} );

for ( const reducedMotion of [ 'no-preference', 'reduce' ] ) {
	test( `a header gains a background that its text can be read on, with ${ reducedMotion }`, async ( {
		stage,
		page,
	} ) => {
		await page.emulateMedia( { reducedMotion } );
		const solid = { effect: 'solid-header' };
		await stage.open(
			block( 'dark', solid ) +
				block( 'light', solid, 'a', 'color:white' ) +
				block( 'own', { ...solid, color: '#ff0000' } ) +
				block( 'hiding', { effect: 'hide-header', sticky: false } ) +
				PAGE
		);
		const colors = () =>
			page.evaluate( () =>
				[ 'dark', 'light', 'own' ].map(
					( id ) => getComputedStyle( window.$( id ) ).backgroundColor
				)
			);
		await scrollTo( stage, 900 );
		expect( ( await stage.look( '#hiding' ) ).y ).toBe(
			reducedMotion === 'reduce' ? 0 : -140
		);
		await scrollTo( stage, 600 );
		expect( await colors() ).toEqual( [
			'rgb(255, 255, 255)',
			'rgb(17, 17, 17)',
			'rgb(255, 0, 0)',
		] );
		await scrollTo( stage, 0 );
		expect( await colors() ).toEqual(
			Array( 3 ).fill( 'rgba(0, 0, 0, 0)' )
		);
	} );
}

test( 'a block leans with the speed and the way of scrolling, and comes to rest', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ effect: 'scroll-lean' },
			'a',
			'position:fixed;top:100px;width:300px'
		) + PAGE
	);
	const leanAfter = ( pixels ) =>
		page.evaluate( async ( step ) => {
			for ( let frame = 0; frame < 12; frame++ ) {
				window.scrollBy( 0, step );
				await window.frames_( 1 );
			}
			return new DOMMatrix( window.look( window.$( 'a' ) ).transform ).b;
		}, pixels );
	const rest = () => expect.poll( () => stage.count() ).toBe( 0 );
	const slow = await leanAfter( 2 );
	await rest();
	const fast = await leanAfter( 200 );
	await rest();
	expect( slow ).toBeGreaterThan( 0 );
	expect( fast ).toBeGreaterThan( 2 * slow );
	expect( await leanAfter( -100 ) ).toBeLessThan( 0 );
	await rest();
} );
