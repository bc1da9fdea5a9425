const { test, expect, block, SLOW } = require( './stage' );

const lift = {
	effect: 'custom',
	form: 'state',
	keyframes: [ {}, { y: -10 } ],
	easing: 'linear',
};
const rateOf = ( page, id ) =>
	page.evaluate(
		( name ) => window.$( name ).getAnimations()[ 0 ]?.playbackRate,
		id
	);

test( 'hover turns round from where it is, and leaves nothing behind', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { ...lift, trigger: 'hover' }, 'a', 'margin:100px' )
	);
	expect( await stage.count() ).toBe( 0 );
	await page.mouse.move( 300, 150 );
	await stage.seek( SLOW / 2 );
	await page.mouse.move( 300, 500 );
	expect( await rateOf( page, 'a' ) ).toBe( -1 );
	expect( ( await stage.look( '#a' ) ).y ).toBeCloseTo( -5, 0 );

	await page.mouse.move( 300, 150 );
	await stage.seek( 'end' );
	expect( ( await stage.look( '#a' ) ).y ).toBe( -10 );
	await page.mouse.move( 300, 500 );
	await stage.seek( 'end' );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'hover answers the keyboard and a finger, child by child', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ ...lift, trigger: 'hover', unit: 'children' },
			'<p id="one"><a href="#">1</a></p><p id="two"><a href="#">2</a></p>'
		)
	);
	await page.keyboard.press( 'Tab' );
	expect( [
		await rateOf( page, 'one' ),
		await rateOf( page, 'two' ),
	] ).toEqual( [ 1, undefined ] );

	const devtools = await page.context().newCDPSession( page );
	const { y } = await page.locator( '#two' ).boundingBox();
	await devtools.send( 'Input.dispatchTouchEvent', {
		type: 'touchStart',
		touchPoints: [ { x: 200, y: y + 10 } ],
	} );
	await expect.poll( () => rateOf( page, 'two' ) ).toBe( 1 );
	await stage.seek( SLOW / 2 );
	await devtools.send( 'Input.dispatchTouchEvent', {
		type: 'touchEnd',
		touchPoints: [],
	} );
	await expect.poll( () => rateOf( page, 'two' ) ).toBe( -1 );
} );

test( 'press holds under the mouse and under Space; focus holds while inside', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { ...lift, trigger: 'press' } ) +
			block(
				'b',
				{ ...lift, trigger: 'focus' },
				'<input aria-label="Name">'
			)
	);
	await page.mouse.move( 300, 50 );
	expect( await stage.count() ).toBe( 0 );
	for ( const [ down, up ] of [
		[ () => page.mouse.down(), () => page.mouse.up() ],
		[ () => page.keyboard.down( ' ' ), () => page.keyboard.up( ' ' ) ],
	] ) {
		await down();
		await stage.seek( SLOW / 2 );
		expect( await rateOf( page, 'a' ) ).toBe( 1 );
		await up();
		expect( await rateOf( page, 'a' ) ).toBe( -1 );
	}
	await page.keyboard.press( 'Tab' );
	await stage.seek( SLOW / 2 );
	expect( await rateOf( page, 'b' ) ).toBe( 1 );
	await page.keyboard.press( 'Shift+Tab' );
	expect( await rateOf( page, 'b' ) ).toBe( -1 );
} );

test( 'a loop under the pointer finishes its round when the pointer goes', async ( {
	stage,
	page,
} ) => {
	await stage.open( block( 'a', { effect: 'pulse', trigger: 'hover' } ) );
	await page.mouse.move( 300, 50 );
	await stage.seek( 2.5 * SLOW );
	await page.mouse.move( 300, 500 );
	expect( await stage.count( '#a' ) ).toBe( 1 );
	await stage.seek( 3 * SLOW );
	expect( await stage.count() ).toBe( 0 );
} );

test.describe( 'drag', () => {
	const box = 'width:100px;margin:200px';
	const placeOf = async ( page ) => {
		const { x, y } = await page.locator( '#a' ).boundingBox();
		return [ Math.round( x - 200 ), Math.round( y - 200 ) ];
	};
	const pull = async ( page, x, y ) => {
		await page.mouse.move( 250, 250 );
		await page.mouse.down();
		await page.mouse.move( 250 + x, 250 + y, { steps: 4 } );
	};

	test( 'follows the pointer and springs back', async ( { stage, page } ) => {
		await stage.open( block( 'a', { trigger: 'drag' }, 'a', box ) );
		await pull( page, 120, 60 );
		expect( await placeOf( page ) ).toEqual( [ 120, 60 ] );
		await page.mouse.up();
		await expect.poll( stage.log ).toEqual( [ 'start a', 'end a' ] );
		expect( await placeOf( page ) ).toEqual( [ 0, 0 ] );
		await expect( page.locator( '#a' ) ).toHaveCSS( 'translate', 'none' );
	} );

	test( 'keeps to its axis, gives at its bounds and settles within them', async ( {
		stage,
		page,
	} ) => {
		await stage.open(
			block(
				'a',
				{
					trigger: 'drag',
					dragAxis: 'x',
					dragBounds: 'range',
					dragRange: 50,
					dragElastic: 0.5,
					dragSnapBack: false,
				},
				'a',
				box
			)
		);
		await pull( page, 150, 80 );
		expect( await placeOf( page ) ).toEqual( [ 100, 0 ] );
		await page.mouse.up();
		await expect.poll( stage.log ).toContain( 'end a' );
		expect( await placeOf( page ) ).toEqual( [ 50, 0 ] );
	} );

	test( 'glides on only with momentum', async ( { stage, page } ) => {
		const devtools = await page.context().newCDPSession( page );
		for ( const dragMomentum of [ false, true ] ) {
			await stage.open(
				block(
					'a',
					{ trigger: 'drag', dragSnapBack: false, dragMomentum },
					'a',
					box
				)
			);
			// The events carry their own times, so the throw is the same on any machine.
			const began = Date.now() / 1000;
			for ( const [ index, type ] of [
				'mousePressed',
				'mouseMoved',
				'mouseMoved',
				'mouseReleased',
			].entries() ) {
				await devtools.send( 'Input.dispatchMouseEvent', {
					type,
					x: 250 + 20 * Math.min( index, 2 ),
					y: 250,
					button: 'left',
					timestamp: began + index * 0.02,
				} );
			}
			await expect.poll( stage.log ).toContain( 'end a' );
			const [ x ] = await placeOf( page );
			// The browser blurs an event's time by a tenth of a millisecond.
			expect( x ).toBeCloseTo( dragMomentum ? 228 : 40, -1 );
		}
	} );

	test( 'moves by the arrow keys, and Escape puts it back', async ( {
		stage,
		page,
	} ) => {
		await stage.open( block( 'a', { trigger: 'drag' }, 'a', box ) );
		for ( const key of [ 'Tab', 'ArrowRight', 'ArrowRight', 'ArrowUp' ] ) {
			await page.keyboard.press( key );
		}
		expect( await placeOf( page ) ).toEqual( [ 48, -24 ] );
		await page.keyboard.press( 'Escape' );
		await expect.poll( () => placeOf( page ) ).toEqual( [ 0, 0 ] );
	} );

	test( 'takes a single letter', async ( { stage, page } ) => {
		await stage.open(
			block(
				'a',
				{ trigger: 'drag', unit: 'chars' },
				'MM',
				'font:100px/1 Inter;margin:200px'
			)
		);
		await pull( page, 0, 90 );
		const moves = await page.evaluate( () =>
			document
				.getAnimations()
				.map(
					( { effect } ) =>
						getComputedStyle( effect.target ).translate
				)
				.filter( ( move ) => move !== 'none' )
		);
		expect( moves ).toEqual( [ '0px 90px' ] );
		await expect( page.locator( '#a' ) ).toHaveCSS( 'translate', 'none' );
	} );
} );

test( 'a block that moves out from under the mouse stays hovered over its place', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block( 'a', { ...lift, trigger: 'hover' }, 'a', 'margin:100px' )
	);
	await page.mouse.move( 300, 197 );
	await stage.seek( 'end' );
	await page.mouse.move( 302, 197 );
	await page.mouse.move( 304, 197 );
	expect( await rateOf( page, 'a' ) ).toBe( 1 );
	await page.mouse.move( 304, 203 );
	expect( await rateOf( page, 'a' ) ).toBe( -1 );
} );

test( 'a dragged block goes back when the window narrows', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ trigger: 'drag', dragSnapBack: false },
			'a',
			'width:100px'
		)
	);
	await page.locator( '#a' ).press( 'ArrowRight' );
	expect( ( await page.locator( '#a' ).boundingBox() ).x ).toBe( 24 );
	await page.setViewportSize( { width: 375, height: 800 } );
	await expect
		.poll( () => page.locator( '#a' ).boundingBox() )
		.toMatchObject( { x: 0 } );
} );
