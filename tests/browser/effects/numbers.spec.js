const { compareInk } = require( '../../support/ink' );
const { flattenPoses } = require( '../../support/flatten-poses' );
const { test, expect, block, SLOW } = require( '../engine/stage' );

const BIG = 'min-height:0;padding:4px 20px;font:700 32px/1.3 Inter,sans-serif;';
const live = ( more ) => ( {
	effect: 'odometer',
	trigger: 'change',
	easing: 'linear',
	stagger: 0,
	...more,
} );

/** The faces on each wheel of a block, from first to last. */
const wheelsIn = ( page, id ) =>
	page.evaluate(
		( name ) =>
			window
				.drawnIn( window.$( name ), '[data-works]' )
				.map( ( works ) => works.textContent ),
		id
	);

const write = ( page, id, text ) =>
	page.evaluate(
		( [ name, to ] ) => void ( window.$( name ).textContent = to ),
		[ id, text ]
	);

const boxesOf = ( page ) =>
	page
		.locator( '[data-letterplay]' )
		.evaluateAll( ( all ) =>
			all.map( ( one ) => one.getBoundingClientRect().toJSON() )
		);

const unmatched = async ( page, wanted, found ) =>
	Math.max(
		...(
			await compareInk( page, wanted, found, await boxesOf( page ) )
		).map( ( counts ) => counts.unmatched / counts.ink )
	);

for ( const effect of [ 'odometer', 'split-flap' ] ) {
	test( `${ effect } lands on the text as the theme set it, which is read once`, async ( {
		page,
		stage,
	} ) => {
		const cases = [
			[ '€ 1.250,5 AVATAR' ],
			[ '12 000+ <em>km</em> 🎉' ],
			[ 'السعر ٣٤٥ ريال', 'direction:rtl' ],
			[ '₹१,२०,४५०' ],
			[
				'1,417',
				'font-variant-numeric:tabular-nums;text-shadow:2px 2px #f90',
			],
			[
				'98.6%',
				'background:linear-gradient(red,blue) text;color:#0000',
			],
		];
		await stage.open(
			cases
				.map( ( [ text, style = '' ], index ) =>
					block(
						`c${ index }`,
						{ effect, trigger: 'load', stagger: 0 },
						text,
						BIG + style
					)
				)
				.join( '' )
		);
		await expect( page.locator( 'letterplay-layer' ) ).toHaveCount(
			cases.length
		);
		// With the page's clock stopped, the compositor would go on showing where it was.
		await page.evaluate( () =>
			window.moving().forEach( ( animation ) => animation.pause() )
		);
		await stage.seek( SLOW / 3 );
		const spoken = await page.context().newCDPSession( page );
		const { nodes } = await spoken.send( 'Accessibility.getFullAXTree' );
		expect(
			nodes
				.filter(
					( { role, ignored } ) =>
						! ignored && role.value === 'StaticText'
				)
				.map( ( { name } ) => name.value )
				.join( '' )
				.match( /\p{Nd}/gu )
		).toHaveLength(
			cases
				.map( ( [ text ] ) => text )
				.join()
				.match( /\p{Nd}/gu ).length
		);
		const [ turning, boxes ] = [
			await page.screenshot(),
			await boxesOf( page ),
		];
		await stage.seek( SLOW - 1 );
		await page.evaluate( flattenPoses );
		const landing = await page.screenshot();
		await stage.seek( 'end' );
		await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 0 );
		const rest = await page.screenshot();
		expect( await boxesOf( page ) ).toEqual( boxes );
		expect( await unmatched( page, rest, turning ) ).toBeGreaterThan(
			0.05
		);
		expect( await unmatched( page, rest, landing ) ).toBeLessThan( 0.005 );
	} );
}

test( 'wheels turn the counting or the short way, in the text’s own digits', async ( {
	page,
	stage,
} ) => {
	await stage.open(
		block( 'enters', { effect: 'odometer', trigger: 'load' }, '٢١' ) +
			block( 'up', live(), '$18' ) +
			block( 'down', live(), '$21' ) +
			block( 'short', live( { digitPath: 'short' } ), '$11' )
	);
	await expect
		.poll( () => wheelsIn( page, 'enters' ) )
		.toEqual( [ '٠١٢', '٠١٢٣٤٥٦٧٨٩٠١' ] );
	expect( await stage.count( '#up' ) ).toBe( 0 );
	await write( page, 'up', '$21' );
	await write( page, 'down', '$18' );
	await write( page, 'short', '$19' );
	expect( await wheelsIn( page, 'up' ) ).toEqual( [ '12', '8901' ] );
	expect( await wheelsIn( page, 'down' ) ).toEqual( [ '21', '1098' ] );
	expect( await wheelsIn( page, 'short' ) ).toEqual( [ '109' ] );
} );

test( 'changed text starts as the old looked, and a second change carries on from the first', async ( {
	page,
	stage,
} ) => {
	await stage.open(
		block( 'grows', live(), '€9 a month', BIG ) +
			block(
				'shrinks',
				live(),
				'Now €129.50',
				`${ BIG }text-align:center`
			) +
			block( 'board', live( { effect: 'split-flap' } ), 'Gate 19', BIG ) +
			block(
				'cart',
				live(),
				'<a style="display:inline-block;background:gold;width:5em">Cart <b id="items">9</b></a>',
				BIG
			) +
			block( 'count', live(), '10', BIG )
	);
	const old = await page.screenshot();
	await write( page, 'grows', '€129.50 a month' );
	await write( page, 'shrinks', 'Now €9' );
	await write( page, 'board', 'Gate 204' );
	await write( page, 'items', '10' );
	await write( page, 'count', '18' );
	await stage.seek( 0 );
	await page.evaluate( flattenPoses );
	expect(
		await unmatched( page, old, await page.screenshot() )
	).toBeLessThan( 0.01 );

	await stage.seek( SLOW / 2 );
	await write( page, 'count', '19' );
	expect( await wheelsIn( page, 'count' ) ).toEqual( [ '456789' ] );
	await stage.seek( 'end' );
	await expect( page.locator( '#count' ) ).toHaveJSProperty(
		'innerHTML',
		'19'
	);
} );

test( 'any effect can answer a change, but not under reduced motion or the pause', async ( {
	page,
	stage,
} ) => {
	await stage.open(
		block( 'cart', { effect: 'pulse', trigger: 'change' }, '1' ) +
			block( 'price', live(), '1' )
	);
	const playsAfter = async ( text ) => {
		await write( page, 'cart', text );
		await write( page, 'price', text );
		return [
			await stage.count( '#cart' ),
			await stage.count( '#price' ),
		].map( Boolean );
	};
	expect( await playsAfter( ' 1 ' ) ).toEqual( [ false, false ] );
	expect( await playsAfter( '2' ) ).toEqual( [ true, true ] );
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	expect( await playsAfter( '3' ) ).toEqual( [ false, false ] );
	await page.emulateMedia( { reducedMotion: 'no-preference' } );
	await page.evaluate( () =>
		document.documentElement.toggleAttribute( 'data-letterplay-paused' )
	);
	expect( await playsAfter( '4' ) ).toEqual( [ false, false ] );
	await expect( page.locator( '#price' ) ).toHaveJSProperty(
		'innerHTML',
		'4'
	);
} );

test( 'a counting number keeps to the side of its text', async ( {
	page,
	stage,
} ) => {
	const sides = [ 'left', 'center', 'right' ];
	await stage.open(
		sides
			.map( ( side ) =>
				block(
					side,
					{ effect: 'count-up', trigger: 'load' },
					'+1,200%',
					`text-align:${ side }`
				)
			)
			.join( '' )
	);
	await expect( page.locator( 'letterplay-number' ) ).toHaveCount( 3 );
	await stage.seek( 0 );
	const shares = await page
		.locator( 'letterplay-number' )
		.evaluateAll( ( boxes ) =>
			boxes.map( ( box ) => {
				const range = document.createRange();
				range.selectNodeContents( box );
				const [ outer, inner ] = [ box, range ].map( ( one ) =>
					one.getBoundingClientRect()
				);
				return [
					box.textContent,
					(
						( inner.x - outer.x ) /
						( outer.width - inner.width )
					).toFixed( 1 ),
				];
			} )
		);
	expect( shares ).toEqual( [
		[ '+0%', '0.0' ],
		[ '+0%', '0.5' ],
		[ '+0%', '1.0' ],
	] );
} );
