const { test, expect, SLOW, SCREENFUL } = require( './stage' );

const linear = { duration: SLOW, easing: 'linear' };

test.beforeEach( ( { stage } ) =>
	stage.openLibrary(
		`<p id="a">One two<br>three four five</p><p id="b">b</p><p id="c">c</p>${ SCREENFUL }<p id="far">far</p>`
	)
);

test( 'play, pause, seek, reverse, speed, reset, finish and destroy', async ( {
	page,
} ) => {
	const seen = await page.evaluate( async ( options ) => {
		const element = window.$( 'a' );
		const before = element.outerHTML;
		const controls = window.Letterplay.animate( element, options );
		const state = () => [
			controls.playing,
			Math.round( window.look( element ).opacity * 10 ) / 10,
			element.getAnimations()[ 0 ]?.playbackRate,
		];
		const steps = { started: state(), duration: controls.duration };
		controls.pause();
		controls.seek( 30000 );
		steps.sought = state();
		controls.speed( 2 );
		controls.reverse();
		steps.reversed = state();
		controls.reset();
		steps.reset = state();
		controls.play();
		controls.finish();
		await controls.finished;
		steps.finished = [ ...state(), controls.time ];
		controls.reverse();
		steps.again = state();
		controls.finish();
		await controls.finished;
		steps.back = state();
		controls.destroy();
		steps.destroyed = [
			document.getAnimations().length,
			element.outerHTML === before,
		];
		return steps;
	}, linear );
	expect( seen ).toEqual( {
		started: [ true, 0, 1 ],
		duration: SLOW,
		sought: [ false, 0.5, 1 ],
		reversed: [ true, 0.5, -2 ],
		reset: [ false, 0, 2 ],
		finished: [ false, 1, undefined, SLOW ],
		again: [ true, 1, -2 ],
		back: [ false, 0, -2 ],
		destroyed: [ 0, true ],
	} );
} );

test( 'the promise resolves when it ends by itself, when destroyed, and with nothing to play', async ( {
	page,
	stage,
} ) => {
	await page.evaluate( async () => {
		const { animate } = window.Letterplay;
		await animate( '#a', { duration: 0, unit: 'words' } ).finished;
		const endless = animate( '#b', { effect: 'pulse' } );
		endless.destroy();
		await Promise.all( [ endless.finished, animate( '.none' ).finished ] );
	} );
	expect( await stage.log() ).toEqual( [ 'start a', 'end a', 'start b' ] );
	expect( await stage.count() ).toBe( 0 );
} );

test( 'rounds alternate, pause between, and announce themselves', async ( {
	page,
	stage,
} ) => {
	const seen = await page.evaluate( () => {
		const controls = window.Letterplay.animate( '#a', {
			duration: 1000,
			easing: 'linear',
			repeat: 2,
			alternate: true,
			repeatDelay: 500,
		} );
		controls.pause();
		const opacities = [ 250, 1100, 1400, 1750, 2750, 3250 ].map(
			( time ) => {
				controls.seek( time );
				return (
					Math.round( window.look( window.$( 'a' ) ).opacity * 4 ) / 4
				);
			}
		);
		controls.finish();
		return { opacities, duration: controls.duration };
	} );
	expect( seen ).toEqual( {
		opacities: [ 0.25, 1, 1, 0.75, 0, 0.25 ],
		duration: 4000,
	} );
	expect( await stage.log() ).toEqual( [
		'start a',
		'round a',
		'round a',
		'end a',
	] );
} );

test( 'no setting makes a repeat flash more than three times a second', async ( {
	page,
} ) => {
	const length = await page.evaluate(
		() =>
			window.Letterplay.animate( '#a', {
				effect: 'fade',
				duration: 20,
				repeat: 9,
			} ).duration
	);
	expect( length / 10 ).toBeGreaterThan( 1000 / 3 );
} );

test( 'staggers: by step, by total, in any order, within lines, and dealt out', async ( {
	page,
} ) => {
	const startsOf = ( options, target = '#a' ) =>
		page.evaluate(
			( [ selector, given ] ) => {
				const controls = window.Letterplay.animate( selector, {
					duration: 1000,
					...given,
				} );
				const starts = window.moving().map( ( { effect } ) => {
					const { easing, duration } = effect.getTiming();
					return Math.round(
						( ( easing.match( /, 0 ([\d.]+)%/ )?.[ 1 ] ?? 0 ) *
							duration ) /
							100
					);
				} );
				controls.destroy();
				return starts;
			},
			[ target, options ]
		);
	const words = { unit: 'words', stagger: 100 };
	expect( await startsOf( words ) ).toEqual( [ 0, 100, 200, 300, 400 ] );
	expect( await startsOf( { ...words, staggerTotal: 1000 } ) ).toEqual( [
		0, 250, 500, 750, 1000,
	] );
	expect( await startsOf( { ...words, staggerFrom: 'center' } ) ).toEqual( [
		200, 100, 0, 100, 200,
	] );
	expect( await startsOf( { ...words, staggerWithin: 'lines' } ) ).toEqual( [
		0, 100, 0, 100, 200,
	] );
	expect( await startsOf( { ...words, delays: [ 0, 500 ] } ) ).toEqual( [
		0, 500, 0, 500, 0,
	] );
	expect( await startsOf( { ...words, limit: 2 } ) ).toEqual( [ 0, 100 ] );
	expect( await startsOf( { stagger: 100 }, '#b,#c' ) ).toEqual( [ 0, 100 ] );
} );

test( 'effects are dealt out, and distance, angle, intensity and origin change them', async ( {
	page,
} ) => {
	const firstFrames = ( options ) =>
		page.evaluate( ( given ) => {
			const controls = window.Letterplay.animate( '#b,#c', given );
			controls.reset();
			const looks = [ 'b', 'c' ].map( ( id ) =>
				window.look( window.$( id ) )
			);
			controls.destroy();
			return looks.map( ( { x, y, scale } ) =>
				[ x, y, scale ].map(
					( value ) => Math.round( value * 100 ) / 100 + 0
				)
			);
		}, options );
	const custom = ( step ) => ( {
		effect: 'custom',
		keyframes: [ step, {} ],
	} );
	expect(
		await firstFrames( {
			effects: [ 'fade-up', 'fade-left' ],
			distance: 50,
		} )
	).toEqual( [
		[ 0, 50, 1 ],
		[ 50, 0, 1 ],
	] );
	expect(
		(
			await firstFrames( {
				...custom( { x: 10 } ),
				angle: 90,
				intensity: 2,
			} )
		)[ 0 ]
	).toEqual( [ 0, 20, 1 ] );
	expect(
		( await firstFrames( { ...custom( { rotate: 10 } ), angle: 60 } ) )[ 0 ]
	).toEqual( [ 0, 0, 0.5 ] );
	expect(
		(
			await firstFrames( { ...custom( { scale: 0.5 } ), origin: 'left' } )
		)[ 0 ]
	).toEqual( [ -320, 0, 0.5 ] );
} );

test( 'a spring overshoots, and physics sets its length', async ( {
	page,
} ) => {
	const [ bouncy, stiff, loose ] = await page.evaluate( () =>
		[
			{ bounce: 0.6, duration: 1000 },
			{ stiffness: 400, damping: 30 },
			{ stiffness: 50, damping: 5 },
		].map( ( spring ) => {
			const controls = window.Letterplay.animate( '#a', {
				easing: 'spring',
				distance: 100,
				...spring,
			} );
			controls.pause();
			const ys = Array.from( { length: 50 }, ( _, index ) => {
				controls.seek( ( controls.duration * index ) / 50 );
				return window.look( window.$( 'a' ) ).y;
			} );
			controls.destroy();
			return {
				duration: controls.duration,
				overshoot: -Math.min( ...ys ),
			};
		} )
	);
	expect( bouncy.duration ).toBe( 1000 );
	expect( bouncy.overshoot ).toBeGreaterThan( 15 );
	expect( loose.duration ).toBeGreaterThan( 2 * stiff.duration );
} );

test( 'with a trigger it waits, and under reduced motion it ends at once', async ( {
	page,
	stage,
} ) => {
	await page.evaluate(
		() =>
			void window.Letterplay.animate( '#far', {
				trigger: 'view',
				duration: 60000,
			} )
	);
	await stage.frames();
	expect( await stage.log() ).toEqual( [] );
	await stage.scrollTo( 2000 );
	expect( await stage.log() ).toEqual( [ 'start far' ] );

	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await stage.frames();
	await page.evaluate( async () => {
		await window.Letterplay.animate( '#a', { duration: 60000 } ).finished;
		await window.Letterplay.animate( '#b', {
			effect: 'fade-out',
			duration: 60000,
		} ).finished;
	} );
	expect( [
		( await stage.look( '#a' ) ).opacity,
		( await stage.look( '#b' ) ).opacity,
	] ).toEqual( [ 1, 0 ] );
} );
