const { addBundle } = require( '../../support/bundle' );
const { test, expect, SLOW, SCREENFUL } = require( './stage' );

test.beforeEach( async ( { stage, page } ) => {
	await stage.openLibrary(
		`<p id="a">One two three</p><p id="b">b</p><p id="c">c</p>${ SCREENFUL }<p id="far" style="height:100px;margin:0">far</p>${ SCREENFUL }`
	);
	await page.evaluate( () => {
		window.slide = ( options ) => ( {
			keyframes: [ {}, { x: 100 } ],
			form: 'state',
			duration: 1000,
			easing: 'linear',
			...options,
		} );
		window.xs = () =>
			[ ...'abc' ].map( ( id ) =>
				Math.round( window.look( window.$( id ) ).x )
			);
	} );
} );

test( 'a timeline places animations after, over and apart from one another', async ( {
	page,
} ) => {
	const seen = await page.evaluate( async () => {
		const { slide, xs } = window;
		const controls = window.Letterplay.timeline( [
			[ '#a', slide() ],
			[ '#b', slide(), { at: '-500' } ],
			[ '.none', slide() ],
			[ '#c', slide(), { at: '+500' } ],
			[ '#far', slide(), { at: 100 } ],
		] );
		controls.pause();
		const poses = [ 750, 1750, 2500, 250 ].map( ( time ) => {
			controls.seek( time );
			return [ controls.time, ...xs() ];
		} );
		controls.finish();
		await controls.finished;
		poses.push( [ controls.time, ...xs() ] );
		controls.reverse();
		controls.seek( 1250 );
		controls.pause();
		poses.push( xs() );
		const { duration } = controls;
		controls.destroy();
		return { duration, poses, left: document.getAnimations().length };
	} );
	expect( seen ).toEqual( {
		duration: 3000,
		poses: [
			[ 750, 75, 25, 0 ],
			[ 1750, 100, 100, 0 ],
			[ 2500, 100, 100, 50 ],
			[ 250, 25, 0, 0 ],
			[ 3000, 100, 100, 100 ],
			[ 100, 75, 0 ],
		],
		left: 0,
	} );
} );

test( 'a timeline plays to its end by itself, and refuses a time that is none', async ( {
	page,
	stage,
} ) => {
	const refusal = await page.evaluate( async () => {
		const { timeline } = window.Letterplay;
		await timeline( [
			[ '#a', { duration: 20, unit: 'words', stagger: 5 } ],
			[ '#b', { duration: 20 }, { at: '+30' } ],
		] ).finished;
		await timeline( [] ).finished;
		try {
			timeline( [ [ '#c' ], [ '#c', {}, { at: 'soon' } ] ] );
		} catch ( error ) {
			return error.message;
		}
	} );
	expect( await stage.log() ).toEqual( [
		'start a',
		'start b',
		'end a',
		'end b',
	] );
	expect( await stage.count() ).toBe( 0 );
	expect( refusal ).toContain( '"soon" is not a time' );
} );

test( 'it follows a Motion value, and gives its progress as one', async ( {
	page,
} ) => {
	await addBundle( page, require.resolve( 'motion' ), 'Motion' );
	const seen = await page.evaluate( async () => {
		const { slide, xs, Motion, Letterplay } = window;
		const value = Motion.motionValue( 0.25 );
		const controls = Letterplay.timeline( [
			[ '#a', slide() ],
			[ '#b', slide() ],
		] );
		const degrees = Motion.motionValue( 0 );
		controls.progress.on( 'change', ( share ) =>
			degrees.set( 360 * share )
		);
		const state = async () => {
			await window.frames_( 2 );
			return [ ...xs().slice( 0, 2 ), degrees.get(), controls.playing ];
		};
		controls.follow( value );
		const states = [ await state() ];
		for ( const share of [ 0.75, 7, 0 ] ) {
			value.set( share );
			states.push( await state() );
		}
		controls.seek( 1000 );
		value.set( 0.1 );
		return [ ...states, await state() ];
	} );
	expect( seen ).toEqual( [
		[ 50, 0, 90, false ],
		[ 100, 50, 270, false ],
		[ 100, 100, 360, false ],
		[ 0, 0, 0, false ],
		[ 100, 0, 180, false ],
	] );
} );

test( 'a scroll layer gives its progress, and a seek holds it until the visitor scrolls', async ( {
	page,
	stage,
} ) => {
	const top = await page.evaluate( () => {
		window.controls = window.Letterplay.animate(
			'#far',
			window.slide( { trigger: 'scroll' } )
		);
		window.progress = window.controls.progress;
		return window.$( 'far' ).offsetTop - window.innerHeight;
	} );
	await stage.scrollTo( top + 450 );
	expect( await page.evaluate( 'progress.get()' ) ).toBeCloseTo( 0.5 );
	await page.evaluate( 'controls.seek( 100 )' );
	await stage.frames();
	expect( ( await stage.look( '#far' ) ).x ).toBeCloseTo( 10 );
	await stage.scrollTo( top + 675 );
	expect( ( await stage.look( '#far' ) ).x ).toBeCloseTo( 75, 0 );
} );

test( 'every scroll effect can be sought, before and after it follows the page', async ( {
	page,
} ) => {
	const looks = await page.evaluate( async () => {
		const seen = [];
		for ( const effect of [ 'parallax', 'read-fill', 'progress-bar' ] ) {
			const controls = window.Letterplay.animate( '#a', { effect } );
			for ( const share of [ 0.2, 0.7 ] ) {
				controls.seek( 0 );
				controls.seek( share * controls.duration );
				await window.frames_();
				seen.push(
					Math.round( ( 10 * controls.time ) / controls.duration )
				);
				window.scrollBy( 0, 5 );
				await window.frames_();
			}
			controls.destroy();
		}
		return seen;
	} );
	expect( looks ).toEqual( [ 2, 7, 2, 7, 2, 7 ] );
} );

test( 'keyframes may hold any CSS, and a value or a delay may be a function', async ( {
	page,
} ) => {
	const seen = await page.evaluate( () => {
		const controls = window.Letterplay.animate(
			'#a,#b,#c',
			window.slide( {
				keyframes: [
					{ textIndent: '0px', outlineColor: 'black', offset: 9 },
					{
						x: ( piece, index ) => 100 * ( index + 1 ),
						textIndent: ( piece ) =>
							`${ 4 * piece.textContent.length }px`,
						outlineColor: 'rgb(200,0,0)',
					},
				],
				delay: ( piece, index, count ) => 250 * ( count - 1 - index ),
			} )
		);
		controls.pause();
		controls.seek( 750 );
		const styles = [ ...'abc' ].map( ( id ) =>
			getComputedStyle( window.$( id ) )
		);
		return [
			window.xs(),
			styles.map( ( style ) => style.textIndent ),
			styles[ 1 ].outlineColor,
		];
	} );
	expect( seen ).toEqual( [
		[ 25, 100, 225 ],
		[ '13px', '2px', '3px' ],
		'rgb(100, 0, 0)',
	] );
} );

test( 'each layer has controls of its own', async ( { page } ) => {
	const seen = await page.evaluate( () => {
		const { layers } = window.Letterplay.animate( '#a', [
			window.slide( { duration: 60000 } ),
			window.slide( { keyframes: [ {}, { y: 100 } ], trigger: 'hover' } ),
		] );
		layers[ 1 ].seek( 500 );
		const during = [
			layers[ 0 ].playing,
			window.look( window.$( 'a' ) ).y,
		];
		layers[ 1 ].destroy();
		return [
			...during,
			layers[ 0 ].playing,
			window.look( window.$( 'a' ) ).y,
		];
	} );
	expect( seen ).toEqual( [ true, 50, true, 0 ] );
} );

test( 'it tells of pieces, pauses and being cancelled, and takes no frames unless asked', async ( {
	page,
} ) => {
	const { log, frames } = await page.evaluate( ( duration ) => {
		const seen = { log: [], frames: 0 };
		const { requestAnimationFrame } = window;
		window.requestAnimationFrame = ( callback ) => {
			seen.frames++;
			return requestAnimationFrame( callback );
		};
		const controls = window.Letterplay.animate( '#a,#b', {
			duration,
			stagger: 10000,
		} );
		for ( const name of [ 'pause', 'resume', 'cancel' ] ) {
			controls.on( name, () => seen.log.push( name ) );
		}
		controls.pause();
		controls.pause();
		controls.play();
		controls.pause();
		const unasked = seen.frames;
		const stops = [ 'piecestart', 'pieceend' ].map( ( name ) =>
			controls.on( name, ( { piece, index } ) =>
				seen.log.push( `${ name } ${ piece.id }${ index }` )
			)
		);
		[ 5000, 15000, duration + 5000 ].forEach( controls.seek );
		stops[ 0 ]();
		controls.seek( 0 );
		controls.destroy();
		controls.destroy();
		return { log: seen.log, frames: unasked };
	}, SLOW );
	expect( frames ).toBe( 0 );
	expect( log ).toEqual( [
		...[ 'pause', 'resume', 'pause' ],
		...[ 'piecestart a0', 'piecestart b1', 'pieceend a0' ],
		...[ 'pieceend a0', 'pieceend b1', 'cancel' ],
	] );
} );

test( 'dealt effects leave by the exit effect', async ( { page, stage } ) => {
	const top = await page.evaluate( ( duration ) => {
		window.Letterplay.animate( '#far', {
			trigger: 'view',
			effects: [ 'fade-up', 'fade-down' ],
			replay: 'always',
			leave: 'exit',
			exitEffect: 'fade-out-left',
			amount: 0.5,
			easing: 'linear',
			duration,
		} );
		return window.$( 'far' ).offsetTop - window.innerHeight;
	}, SLOW );
	await stage.scrollTo( top + 300 );
	await stage.seek( 'end' );
	await stage.scrollTo( top + 30 );
	await stage.seek( SLOW / 2 );
	const { x, y } = await stage.look( '#far' );
	expect( x ).toBeLessThan( -5 );
	expect( y ).toBe( 0 );
} );

test( 'view takes a root, and a share at which it has left', async ( {
	page,
} ) => {
	await page.evaluate( () => {
		document.body.innerHTML = `<div id="box" style="height:200px;overflow:auto">
			<div style="height:300px"></div><div id="item" style="height:100px">item</div><div style="height:400px"></div>
		</div>`;
		window.controls = window.Letterplay.animate( '#item', {
			effect: 'fade',
			trigger: 'view',
			root: window.$( 'box' ),
			amount: 0.8,
			replay: 'always',
			leaveAmount: 0.5,
			duration: 600000,
		} );
	} );
	/** Whether the item is waiting, playing or shown, once the box has been scrolled. */
	const stateAt = ( top ) =>
		page.evaluate( async ( scrollTop ) => {
			window.$( 'box' ).scrollTop = scrollTop;
			// Two observers report in turn, and each takes a frame and a task.
			for ( let frame = 0; frame < 8; frame++ ) {
				await new Promise( requestAnimationFrame );
			}
			if ( window.controls.playing ) {
				return 'playing';
			}
			const { opacity } = getComputedStyle( window.$( 'item' ) );
			return opacity === '1' ? 'shown' : 'waiting';
		}, top );

	expect( await stateAt( 170 ) ).toBe( 'waiting' );
	expect( await stateAt( 190 ) ).toBe( 'playing' );
	await page.evaluate( () =>
		window
			.$( 'item' )
			.getAnimations()
			.forEach( ( animation ) => animation.finish() )
	);
	expect( await stateAt( 160 ) ).toBe( 'shown' );
	expect( await stateAt( 140 ) ).toBe( 'waiting' );
	expect( await stateAt( 190 ) ).toBe( 'playing' );
} );
