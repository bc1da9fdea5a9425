const { test, expect, block, SLOW, SCREENFUL } = require( './stage' );

const custom = ( form, ...keyframes ) => ( {
	effect: 'custom',
	form,
	keyframes,
	easing: 'linear',
} );

test( 'layers add to each other and to the theme’s transform and opacity', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			[
				custom( 'entrance', { y: 40, opacity: 0 }, {} ),
				custom( 'loop', {}, { x: 30 }, {} ),
				{ ...custom( 'state', {}, { scale: 2 } ), trigger: 'hover' },
			],
			'a',
			'transform:translateX(100px);opacity:.8'
		)
	);
	await page.mouse.move( 400, 90 );
	await stage.seek( SLOW / 2 );
	const { x, y, scale, opacity } = await stage.look( '#a' );
	expect( x ).toBeCloseTo( 130, -0.5 );
	expect( y ).toBeCloseTo( 20, -0.5 );
	expect( scale ).toBeCloseTo( 1.5, 1 );
	expect( opacity ).toBeCloseTo( 0.4, 1 );
} );

test( 'lines rise while their letters change colour, on one drawing of the text', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			[
				{ ...custom( 'entrance', { y: 40 }, {} ), unit: 'lines' },
				{
					...custom( 'entrance', { color: '#f00' }, {} ),
					unit: 'chars',
					stagger: 0,
				},
			],
			'Hi',
			'color:#00f'
		)
	);
	await stage.seek( SLOW / 2 );
	const { isNested, color, y } = await page.evaluate( () => {
		const [ line, char ] = [ 'transform', 'color' ].map(
			( property ) =>
				window
					.moving()
					.find( ( { effect } ) =>
						effect
							.getKeyframes()
							.some( ( frame ) => property in frame )
					).effect.target
		);
		return {
			isNested: line.contains( char ),
			color: getComputedStyle( char ).color,
			y: window.look( line ).y,
		};
	} );
	expect( isNested ).toBe( true );
	expect( color ).toMatch( /^rgb\(1[23]\d, 0, 1[23]\d\)$/ );
	expect( y ).toBeCloseTo( 20, -0.5 );
	await stage.seek( 'end' );
	await expect( page.locator( '#a' ) ).toHaveJSProperty( 'innerHTML', 'Hi' );
} );

test( 'loops in one cycle keep in step, whenever they start', async ( {
	stage,
	page,
} ) => {
	const beat = { effect: 'pulse', duration: 400, cycle: 120000 };
	await stage.open(
		block( 'a', beat ) +
			'<div style="height:700px"></div>' +
			block( 'b', { ...beat, delay: 60000 } ) +
			SCREENFUL
	);
	await stage.scrollTo( 90 );
	const [ a, b ] = await page.evaluate( () =>
		window.moving().map( ( { currentTime, effect } ) => ( {
			currentTime,
			...effect.getTiming(),
		} ) )
	);
	expect( b ).toMatchObject( {
		currentTime: a.currentTime,
		duration: 120000,
		delay: 0,
	} );
	expect( b.easing ).toContain( '0 50%' );
} );

test( 'an endless loop rests off screen and under the visitor’s pause', async ( {
	stage,
	page,
} ) => {
	const setPaused = ( isPaused ) =>
		page.evaluate( ( value ) => {
			document.documentElement.toggleAttribute(
				'data-letterplay-paused',
				value
			);
			document.dispatchEvent( new Event( 'letterplay:pausechange' ) );
		}, isPaused );
	await stage.open(
		block( 'a', { effect: 'wave', unit: 'chars' }, 'Hey' ) +
			SCREENFUL +
			SCREENFUL
	);
	const moving = () => page.evaluate( () => window.moving().length );
	for ( const [ stop, resume ] of [
		[ () => stage.scrollTo( 1000 ), () => stage.scrollTo( 0 ) ],
		[ () => setPaused( true ), () => setPaused( false ) ],
	] ) {
		expect( await moving() ).toBe( 3 );
		await stop();
		expect( await stage.count() ).toBe( 0 );
		await resume();
		await expect.poll( moving ).toBe( 3 );
	}
} );

test( 'split text keeps its place in time when the page is resized', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{ unit: 'lines', stagger: 0, easing: 'linear' },
			'The harbour wakes before the town does, and the first boats slip past the wall.'
		)
	);
	await stage.seek( SLOW / 2 );
	await page.setViewportSize( { width: 320, height: 800 } );
	const opacities = () =>
		page.evaluate( () =>
			window
				.moving()
				.map( ( { effect } ) =>
					Math.round( window.look( effect.target ).opacity * 5 - 0.1 )
				)
		);
	await expect.poll( async () => ( await opacities() ).length ).toBe( 3 );
	expect(
		( await opacities() ).every(
			( fifths ) => fifths === 2 || fifths === 3
		)
	).toBe( true );
	expect( await stage.log() ).toEqual( [ 'start a' ] );
} );

test( 'each of a hundred pieces has its own turn, and the same path', async ( {
	stage,
	page,
} ) => {
	await stage.open(
		block(
			'a',
			{
				unit: 'words',
				stagger: 100,
				duration: 20000,
				distance: 100,
				easing: 'linear',
			},
			'word '.repeat( 100 )
		)
	);
	await stage.seek( 10000 );
	const heights = await page
		.locator( 'letterplay-piece' )
		.evaluateAll( ( pieces ) =>
			pieces.map( ( piece ) => Math.round( 2 * window.look( piece ).y ) )
		);
	expect( heights ).toEqual(
		Array.from( { length: 100 }, ( _, index ) => 100 + index )
	);
} );
