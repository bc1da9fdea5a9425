const { compareInk } = require( '../../support/ink' );
const { variableFonts } = require( '../../support/variable-fonts' );
const { test, expect, block, SLOW } = require( '../engine/stage' );

const TEXT = 'AVATAR To <em>wave</em> <b>42</b>';
const type = ( font = 'Slanting', more = '' ) =>
	`min-height:0;padding:8px 60px;font:500 36px/1.3 ${ font },sans-serif;${ more }`;

const custom = ( pose, unit = 'chars' ) => ( {
	effect: 'custom',
	keyframes: [ pose, {} ],
	unit,
	stagger: 0,
	easing: 'linear',
	trigger: 'load',
} );

async function open( { page, stage }, body, count ) {
	await stage.open( ( await variableFonts() ) + body );
	await page.evaluate( () => document.fonts.ready );
	await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( count );
}

const boxesOf = ( page, selector ) =>
	page
		.locator( selector )
		.evaluateAll( ( all ) =>
			all.map( ( one ) => one.getBoundingClientRect().toJSON() )
		);

/** Where the glyphs of each piece are. */
const glyphsIn = ( page, id ) =>
	page.evaluate(
		( name ) =>
			window.drawnIn( window.$( name ) ).map( ( piece ) => {
				const range = document.createRange();
				range.selectNodeContents( piece );
				const { left, right } = range.getBoundingClientRect();
				return { left, right, middle: ( left + right ) / 2 };
			} ),
		id
	);

test( 'each property shows, moves nothing else, and ends as the theme set it', async ( {
	page,
	stage,
} ) => {
	const cases = [
		[ custom( { weight: 900 } ), TEXT, type() ],
		[ custom( { slant: 10 } ), TEXT, type() ],
		[ custom( { width: 50 }, 'lines' ), TEXT, type( 'Widening' ) ],
		[ custom( { letterSpacing: 0.2 } ), TEXT, type() ],
		[ custom( { outline: 1 }, 'words' ), TEXT, type() ],
		[
			custom( { weight: 100 } ),
			TEXT,
			type( 'Slanting', "font-variation-settings:'wght' 750,'slnt' -8" ),
		],
		[
			custom( { outline: 1 } ),
			'مرحبا بالعالم 🎉',
			type( 'Slanting', 'direction:rtl' ),
		],
	];
	await open(
		{ page, stage },
		cases
			.map( ( one, index ) => block( `c${ index }`, ...one ) )
			.join( '' ),
		cases.length
	);
	await stage.seek( 0 );
	const boxes = await boxesOf( page, '[data-letterplay]' );
	const posed = await page.screenshot();
	await stage.seek( SLOW - 1 );
	const landing = await page.screenshot();
	await stage.seek( 'end' );
	await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 0 );
	const rest = await page.screenshot();

	expect( await boxesOf( page, '[data-letterplay]' ) ).toEqual( boxes );
	const shares = async ( shot ) =>
		( await compareInk( page, rest, shot, boxes ) ).map(
			( { ink, unmatched } ) => unmatched / ink
		);
	expect( Math.min( ...( await shares( posed ) ) ) ).toBeGreaterThan( 0.03 );
	expect( Math.max( ...( await shares( landing ) ) ) ).toBeLessThan( 0.005 );
} );

test( 'a letter grows about its middle, and a line spreads as it is aligned', async ( {
	page,
	stage,
} ) => {
	const spaced = custom( { letterSpacing: 0.25 } );
	await open(
		{ page, stage },
		block( 'bold', custom( { weight: 900 } ), 'HOHO', type() ) +
			block( 'left', spaced, 'HOHO', type() ) +
			block(
				'right',
				spaced,
				'HOHO',
				type( 'Slanting', 'text-align:right' )
			),
		3
	);
	const read = () =>
		Promise.all(
			[ 'bold', 'left', 'right' ].map( ( id ) => glyphsIn( page, id ) )
		);
	await stage.seek( SLOW - 1 );
	const rest = await read();
	await stage.seek( 0 );
	const posed = await read();
	const moves = ( row, edge ) =>
		posed[ row ].map(
			( glyph, index ) =>
				Math.round( glyph[ edge ] - rest[ row ][ index ][ edge ] ) + 0
		);
	expect( moves( 0, 'middle' ) ).toEqual( [ 0, 0, 0, 0 ] );
	expect( moves( 1, 'left' ) ).toEqual( [ 0, 9, 18, 27 ] );
	expect( moves( 2, 'right' ) ).toEqual( [ -27, -18, -9, 0 ] );
} );

test( 'letters are bolder the nearer the pointer is', async ( {
	page,
	stage,
} ) => {
	await open(
		{ page, stage },
		block(
			'text',
			{ effect: 'embolden' },
			'<mark>HHHHHHHHHHHHHHHHHHHH</mark>',
			type()
		),
		0
	);
	const weights = () =>
		page.evaluate( () =>
			window
				.drawnIn( window.$( 'text' ) )
				.map( ( piece ) =>
					/"wght" (\d+)/.exec(
						getComputedStyle( piece ).fontVariationSettings
					)
				)
				.flatMap( ( match ) => ( match ? Number( match[ 1 ] ) : [] ) )
		);
	let wobble = 0;
	await expect
		.poll( async () => {
			await page.mouse.move( 72 + ( wobble++ % 2 ), 30 );
			return ( await weights() )[ 0 ];
		} )
		.toBeGreaterThan( 850 );
	expect( ( await weights() ).at( -1 ) ).toBe( 500 );
} );
