const { test, expect, block } = require( './stage' );

const BOX = 'width:100px;margin:200px';
const stays = { trigger: 'drag', dragSnapBack: false, dragMomentum: false };

async function pull( page, ...points ) {
	await page.mouse.move( ...points[ 0 ] );
	await page.mouse.down();
	for ( const point of points.slice( 1 ) ) {
		await page.mouse.move( ...point, { steps: 3 } );
	}
}

const expectPlace = ( page, translate ) =>
	expect( page.locator( '#a' ) ).toHaveCSS( 'translate', translate );

test( 'the effect plays while it is held, on the one piece that is', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { effect: 'grow', ...stays }, 'a', BOX ) +
			block(
				'b',
				{ effect: 'grow', ...stays, unit: 'chars' },
				'MM',
				'font:100px/1 Inter'
			)
	);
	await pull( page, [ 250, 250 ], [ 300, 250 ] );
	await stage.seek( 'end' );
	expect( ( await stage.look( '#a' ) ).scale ).toBeCloseTo( 1.06 );
	await page.mouse.up();
	await stage.seek( 'end' );
	expect( ( await stage.look( '#a' ) ).transform ).toBe( 'none' );
	await expectPlace( page, '50px' );

	await pull( page, [ 130, 550 ], [ 160, 550 ] );
	await stage.seek( 'end' );
	expect(
		await page
			.locator( 'letterplay-piece' )
			.evaluateAll( ( pieces ) =>
				pieces.map( ( piece ) => window.look( piece ).scale )
			)
	).toEqual( [ 1, 1.06 ] );
} );

test( 'it is dragged only by its handle', async ( { stage, page } ) => {
	await stage.open(
		block(
			'a',
			{ ...stays, source: 'grip' },
			`${ block( 'grip', [] ) }<p>Text</p>`,
			BOX
		)
	);
	await pull( page, [ 250, 335 ], [ 300, 335 ] );
	await page.mouse.up();
	await expectPlace( page, 'none' );
	await pull( page, [ 250, 250 ], [ 300, 280 ] );
	await page.mouse.up();
	await expectPlace( page, '50px 30px' );
	await expect( page.locator( '#grip' ) ).toHaveAttribute( 'tabindex', '0' );
} );

test( 'each drag keeps to the way that it starts, and rests on the grid within bounds', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{
				...stays,
				dragAxis: 'lock',
				dragGrid: 40,
				dragBounds: 'range',
				dragRange: 110,
			},
			'a',
			BOX
		)
	);
	await pull( page, [ 250, 250 ], [ 280, 255 ], [ 320, 340 ] );
	await expectPlace( page, '70px' );
	await page.mouse.up();
	await expectPlace( page, '80px' );
	await pull( page, [ 330, 250 ], [ 335, 280 ], [ 400, 359 ] );
	await page.mouse.up();
	await expectPlace( page, '80px 80px' );
	await page.keyboard.press( 'ArrowLeft' );
	await expectPlace( page, '40px 80px' );
} );

test( 'a dial turns about its centre, past half a turn, and by the keys', async ( {
	stage,
	page,
} ) => {
	await stage.open( block( 'a', { ...stays, dragAxis: 'turn' }, 'a', BOX ) );
	await pull( page, [ 290, 250 ], [ 250, 290 ], [ 210, 250 ], [ 250, 210 ] );
	await page.mouse.up();
	await expect( page.locator( '#a' ) ).toHaveCSS( 'rotate', '270deg' );
	await expectPlace( page, '0px' );
	await page.keyboard.press( 'ArrowUp' );
	await expect( page.locator( '#a' ) ).toHaveCSS( 'rotate', '285deg' );
} );

test( 'its events carry offset and velocity', async ( { stage, page } ) => {
	await stage.open( block( 'a', stays, 'a', BOX ) );
	await page.evaluate( () => {
		window.last = {};
		for ( const type of [ 'start', 'drag', 'end' ] ) {
			document.addEventListener(
				`letterplay:${ type }`,
				( { detail } ) => ( window.last[ type ] = detail )
			);
		}
	} );
	await pull( page, [ 250, 250 ], [ 310, 220 ] );
	await page.mouse.up();
	await expect.poll( stage.log ).toContain( 'end a' );
	const { start, drag, end } = await page.evaluate( () => window.last );
	expect( start.offset ).toEqual( { x: 0, y: 0, angle: 0 } );
	expect( drag ).toMatchObject( { layer: 0, offset: { x: 60, y: -30 } } );
	expect( drag.velocity.x ).toBeGreaterThan( 0 );
	expect( drag.velocity.y ).toBeLessThan( 0 );
	expect( end ).toMatchObject( {
		offset: drag.offset,
		velocity: { x: 0, y: 0 },
	} );
} );
