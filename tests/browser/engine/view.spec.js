const { test, expect, block, SLOW, SCREENFUL } = require( './stage' );

const HIDDEN = 0.02;

test( 'an entrance waits unmoved, plays in view and leaves nothing behind', async ( {
	stage,
} ) => {
	await stage.open(
		SCREENFUL + block( 'a', { easing: 'linear', distance: 80 } ) + SCREENFUL
	);
	expect( await stage.look( '#a' ) ).toMatchObject( {
		opacity: 0.01,
		transform: 'none',
	} );

	await stage.scrollTo( 700 );
	await stage.seek( SLOW / 2 );
	const middle = await stage.look( '#a' );
	expect( middle.opacity ).toBeCloseTo( 0.5, 1 );
	expect( middle.y ).toBeCloseTo( 40, -1 );

	await stage.seek( 'end' );
	expect( await stage.count() ).toBe( 0 );
	expect( await stage.log() ).toEqual( [ 'start a', 'end a' ] );
} );

test( 'amount and margin set how far it must come', async ( { stage } ) => {
	// The block's top meets the bottom of the screen at a scroll of 400.
	for ( const [ options, line ] of [
		[ { amount: 0.8 }, 480 ],
		[ { amount: 0, margin: 200 }, 600 ],
		[ { amount: 0, margin: -200 }, 200 ],
	] ) {
		await stage.open( SCREENFUL + block( 'a', options ) + SCREENFUL );
		await stage.scrollTo( line - 10 );
		expect( await stage.log() ).toEqual( [] );
		await stage.scrollTo( line + 10 );
		expect( await stage.log() ).toEqual( [ 'start a' ] );
	}
} );

test( 'a margin cannot strand a fixed element', async ( { stage } ) => {
	await stage.open(
		SCREENFUL +
			block( 'a', { margin: 400 }, 'bar', 'position:fixed;bottom:0' )
	);
	expect( await stage.log() ).toEqual( [ 'start a' ] );
} );

test( 'load plays off screen too', async ( { stage } ) => {
	await stage.open( SCREENFUL + block( 'a', { trigger: 'load' } ) );
	expect( await stage.log() ).toEqual( [ 'start a' ] );
} );

test( 'children that arrive together are staggered, and later ones wait their turn', async ( {
	stage,
} ) => {
	await stage.open(
		block(
			'a',
			{
				unit: 'children',
				stagger: 10000,
				duration: 20000,
				easing: 'linear',
			},
			'<div><p id="one">1</p><p id="two">2</p><p id="three" style="margin-top:150vh">3</p></div>'
		)
	);
	await stage.seek( 15000 );
	expect( ( await stage.look( '#one' ) ).opacity ).toBeCloseTo( 0.75, 1 );
	expect( ( await stage.look( '#two' ) ).opacity ).toBeCloseTo( 0.25, 1 );
	await stage.seek( 'end' );
	expect( ( await stage.look( '#three' ) ).opacity ).toBeLessThan( HIDDEN );
	await stage.scrollTo( 2000 );
	await stage.seek( 'end' );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'every time: resets out of sight and plays again', async ( {
	stage,
} ) => {
	await stage.open(
		block( 'a', { replay: 'always' } ) + SCREENFUL + SCREENFUL
	);
	await stage.seek( 'end' );
	await stage.scrollTo( 95 );
	expect( ( await stage.look( '#a' ) ).opacity ).toBe( 1 );
	await stage.scrollTo( 1000 );
	expect( ( await stage.look( '#a' ) ).opacity ).toBeLessThan( HIDDEN );
	await stage.scrollTo( 0 );
	await expect.poll( stage.log ).toEqual( [ 'start a', 'end a', 'start a' ] );
} );

for ( const [ leave, expected ] of [
	[ 'reverse', { x: 0 } ],
	[ 'exit', { y: 0 } ],
] ) {
	test( `every time: plays the ${ leave } while it leaves`, async ( {
		stage,
	} ) => {
		await stage.open(
			SCREENFUL +
				block( 'a', {
					replay: 'always',
					leave,
					exitEffect: 'fade-out-left',
					amount: 0.5,
					easing: 'linear',
				} ) +
				SCREENFUL
		);
		await stage.scrollTo( 700 );
		await stage.seek( 'end' );
		await stage.scrollTo( 430 );
		await stage.seek( SLOW / 2 );
		const leaving = await stage.look( '#a' );
		expect( leaving ).toMatchObject( expected );
		expect( Math.hypot( leaving.x, leaving.y ) ).toBeGreaterThan( 5 );
		await stage.seek( 'end' );
		expect( await stage.look( '#a' ) ).toMatchObject( {
			opacity: 0.01,
			transform: 'none',
		} );

		await stage.scrollTo( 700 );
		await expect
			.poll( stage.log )
			.toEqual( [ 'start a', 'end a', 'start a' ] );
		await stage.seek( 'end' );
		expect( await stage.count() ).toBe( 0 );
	} );
}

test( 'once per visit: the second load shows it as it is', async ( {
	stage,
} ) => {
	const body = block( 'a', { replay: 'visit' } );
	await stage.open( body );
	expect( await stage.log() ).toEqual( [ 'start a' ] );
	await stage.open( body );
	expect( await stage.log() ).toEqual( [] );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'an animation is off on the screens it names', async ( {
	stage,
	page,
} ) => {
	const body = [ 'phone', 'tablet', 'desktop' ]
		.map( ( size ) => block( size, { offOn: [ size ] } ) )
		.join( '' );
	for ( const [ width, size ] of [
		[ 599, 'phone' ],
		[ 600, 'tablet' ],
		[ 1024, 'desktop' ],
	] ) {
		await page.setViewportSize( { width, height: 800 } );
		await stage.open( body );
		expect( await stage.count( `#${ size }` ) ).toBe( 0 );
		expect( await stage.log() ).toHaveLength( 2 );
	}
} );

test( 'reduced motion stops entrances, loops and parallax, at once if it is turned on later', async ( {
	stage,
	page,
} ) => {
	const body =
		block( 'a', {} ) +
		block( 'b', { effect: 'pulse' } ) +
		block( 'c', { effect: 'parallax' } ) +
		block( 'd', { unit: 'chars' } ) +
		SCREENFUL +
		block( 'e', {} );
	await stage.open( body );
	for ( const id of 'abce' ) {
		expect( await stage.count( `#${ id }` ), id ).toBe( 1 );
	}
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await expect.poll( () => stage.count() ).toBe( 0 );
	await stage.open( body );
	expect( await stage.count() ).toBe( 0 );
} );
