/* global start, morph, host, seek, land, tick, settle, shown, timers, lib */
const { test, expect } = require( './stage' );

const ABCD = [ ...'abcd' ];
const waits = ( page ) =>
	page.evaluate( async () => {
		await settle();
		return [ ...timers.values() ].map( ( { wait } ) => wait );
	} );
const landed = ( page ) => page.evaluate( () => land().then( shown ) );

test( 'orders and repeats', async ( { page } ) => {
	const play = ( options, steps = 9 ) =>
		page.evaluate(
			async ( [ phrases, chosen, count ] ) => {
				await start( phrases, chosen );
				let seen = shown();
				while ( timers.size && seen.length <= count ) {
					await tick();
					seen += shown();
				}
				return morph.playing ? `${ seen }…` : seen;
			},
			[ ABCD, options, steps ]
		);
	expect( await play( {} ) ).toBe( 'abcdabcdab…' );
	expect( await play( { order: 'backward' } ) ).toBe( 'adcbadcbad…' );
	expect( await play( { order: 'alternate' } ) ).toBe( 'abcdcbabcd…' );
	expect( await play( { repeat: 'once' } ) ).toBe( 'abcd' );
	expect( await play( { repeat: 'rounds', rounds: 2 } ) ).toBe( 'abcdabcda' );
	expect(
		await play( { order: 7, repeat: 'never', hold: -1, style: {} }, 4 )
	).toBe( 'abcda…' );

	await page.evaluate( () => {
		let seed = 0.3;
		Math.random = () => ( seed = ( seed * 9.7 + 0.21 ) % 1 );
	} );
	const rounds = ( await play( { order: 'shuffle' }, 15 ) ).match( /\w{4}/g );
	expect( rounds.map( ( round ) => [ ...round ].sort() ) ).toEqual(
		Array( 4 ).fill( ABCD )
	);
	expect( new Set( rounds ).size ).toBeGreaterThan( 1 );
} );

test( 'it keeps one timer while on show, and none off screen or in a background tab', async ( {
	page,
} ) => {
	const below = 'margin:200vh 0';
	await page.evaluate(
		( css ) => start( [ 'a', 'b' ], { hold: 700, delay: 200 }, css ),
		below
	);
	expect( await waits( page ) ).toEqual( [] );
	await page.evaluate( () => host.scrollIntoView() );
	expect( await waits( page ) ).toEqual( [ 900 ] );
	await page.evaluate( () => tick() );
	expect( await waits( page ) ).toEqual( [ 700 ] );

	const hide = ( value ) => {
		Object.defineProperty( document, 'hidden', {
			value,
			configurable: true,
		} );
		document.dispatchEvent( new Event( 'visibilitychange' ) );
	};
	await page.evaluate( hide, true );
	expect( await waits( page ) ).toEqual( [] );
	await page.evaluate( hide, false );
	expect( await waits( page ) ).toEqual( [ 700 ] );
	await page.evaluate( () => scrollTo( 0, 0 ) );
	expect( await waits( page ) ).toEqual( [] );

	// On load, the first hold runs from the start, seen or not.
	await page.evaluate( async ( css ) => {
		Date.now = () => 0;
		await start( [ 'a', 'b' ], { hold: 700, trigger: 'load' }, css );
		Date.now = () => 500;
		host.scrollIntoView();
	}, below );
	expect( await waits( page ) ).toEqual( [ 200 ] );
} );

test( 'it steps on click, hover, the Next button and scrolling', async ( {
	page,
} ) => {
	const stage = page.locator( 'letterplay-morph' );
	await page.evaluate( () =>
		start( [ 'a', '<a href="#x">b</a>', 'c' ], { trigger: 'click' } )
	);
	expect( await waits( page ) ).toEqual( [] );
	await stage.click();
	expect( await landed( page ) ).toBe( 'b' );
	await page.getByRole( 'link' ).click();
	expect( await landed( page ) ).toBe( 'b' );
	await page.getByRole( 'button', { name: 'Next phrase' } ).press( 'Enter' );
	expect( await landed( page ) ).toBe( 'c' );

	await page.mouse.move( 0, 0 );
	await page.evaluate(
		( list ) => start( list, { trigger: 'hover' } ),
		ABCD
	);
	await stage.hover();
	await stage.hover( { position: { x: 5, y: 20 } } );
	expect( await landed( page ) ).toBe( 'b' );

	const seen = await page.evaluate( async ( list ) => {
		await start( list, { trigger: 'scroll' }, 'margin:250px 0 900px' );
		let all = '';
		for ( const top of [ 0, 80, 140, 220, 0 ] ) {
			scrollTo( 0, top );
			await settle();
			await land();
			all += shown();
		}
		return all;
	}, ABCD );
	expect( seen ).toBe( 'abcda' );
} );

test( 'the Pause button is there when it moves for over five seconds', async ( {
	page,
} ) => {
	const brief = { repeat: 'once', hold: 1000, duration: 1000 };
	for ( const [ phrases, options, count ] of [
		[ [ 'a', 'b', 'c' ], brief, 0 ],
		[ ABCD, brief, 1 ],
		[ ABCD, { button: false }, 0 ],
		[ [ 'a' ], {}, 0 ],
		[ ABCD, {}, 1 ],
	] ) {
		await page.evaluate( ( all ) => start( ...all ), [ phrases, options ] );
		await expect(
			page.getByRole( 'button', { name: 'Pause' } )
		).toHaveCount( count );
	}
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Space' );
	expect( await waits( page ) ).toEqual( [] );
	await page.getByRole( 'button', { name: 'Play' } ).click();
	expect( await waits( page ) ).toEqual( [ 1800 ] );
} );

test( 'the button follows the end of the text, but never leaves the pointer', async ( {
	page,
} ) => {
	const button = page.getByRole( 'button', { name: 'Next phrase' } );
	const offset = () =>
		button.evaluate( ( element ) => {
			const own = element.getBoundingClientRect();
			const line = [
				...host
					.querySelectorAll( 'letterplay-phrase' )
					[ morph.current ].getClientRects(),
			].at( -1 );
			return [
				Math.max( own.left - line.right, line.left - own.right ),
				Math.abs( own.top + 12 - line.top - line.height / 2 ),
			].map( Math.round );
		} );
	const next = () => page.evaluate( () => morph.next() && land() );
	const phrases = [ 'a', 'a longer one', 'word '.repeat( 8 ) ];

	for ( const css of [ 'direction:rtl', 'text-align:center', '' ] ) {
		await page.evaluate(
			( all ) => start( ...all ),
			[ phrases, { trigger: 'click' }, css ]
		);
		for ( const phrase of phrases ) {
			expect( await offset(), `${ phrase } ${ css }` ).toEqual( [
				8, 0,
			] );
			await next();
		}
	}

	const before = await button.boundingBox();
	await button.click();
	expect( await landed( page ) ).toBe( 'a longer one' );
	expect( await button.boundingBox() ).toEqual( before );
	await page.mouse.move( 0, 0 );
	expect( await offset() ).toEqual( [ 8, 0 ] );
} );

test( 'holds can follow the time that each phrase takes to read', async ( {
	page,
} ) => {
	const [ short, long, chinese, japanese, arabic ] = await page.evaluate(
		async () => {
			const phrases = [
				'Read',
				'Read this, and more of it!',
				'<span lang="zh">東京大学</span>',
				'<span lang="ja">東京大学</span>',
				'كتاب',
			];
			await start( phrases, { hold: 1000, readingTime: true } );
			const added = [];
			while ( added.length < phrases.length ) {
				added.push( [ ...timers.values() ][ 0 ].wait - 1000 );
				await tick();
			}
			return added;
		}
	);
	expect( short ).toBeGreaterThan( 200 );
	expect( long / short ).toBeCloseTo( 19 / 4, 1 );
	expect( arabic ).toBeGreaterThan( short );
	expect( japanese ).toBeGreaterThan( arabic );
	expect( chinese ).toBeGreaterThan( japanese );
} );

test( 'screen readers, copying and printing get the text once', async ( {
	page,
} ) => {
	await page.evaluate( async () => {
		await start( [ 'sites', '<a href="#x">good shops</a>', 'apps' ], {
			before: 'We build ',
			after: ' that last',
		} );
		[ ...timers.values() ][ 0 ].run();
		seek( 0.5 );
	} );
	const stage = page.locator( 'letterplay-morph' );
	const sentence = 'We build good shops that last';
	await expect( stage ).toHaveAttribute( 'aria-live', 'off' );
	await expect( page.getByRole( 'heading' ) ).toHaveAccessibleName(
		sentence
	);
	await expect( page.getByRole( 'link' ) ).toHaveText( [ 'good shops' ] );
	expect(
		await page.evaluate( () => {
			getSelection().selectAllChildren( host );
			return `${ getSelection() }`.trim();
		} )
	).toBe( sentence );

	await page.emulateMedia( { media: 'print' } );
	await page.addStyleTag( { path: 'blocks/letter-morph/view.css' } );
	expect( await page.evaluate( () => shown().replace( /\s/g, '' ) ) ).toBe(
		'Webuildsitesgoodshopsappsthatlast'
	);
	await page.emulateMedia( { media: 'screen' } );

	await landed( page );
	await page.getByRole( 'link' ).focus();
	expect( await page.evaluate( () => tick().then( shown ) ) ).toBe(
		sentence
	);

	await page.evaluate( () => void morph.next() );
	await expect( stage ).toHaveAttribute( 'aria-live', 'polite' );
} );

test( 'reduced motion and the site-wide pause stop autoplay and crossfade', async ( {
	page,
} ) => {
	const sitePause = ( paused ) => {
		document.documentElement.toggleAttribute(
			'data-letterplay-paused',
			paused
		);
		document.dispatchEvent( new Event( 'letterplay:pausechange' ) );
	};
	for ( const setStill of [
		( still ) =>
			page.emulateMedia( { reducedMotion: still ? 'reduce' : null } ),
		( still ) => page.evaluate( sitePause, still ),
	] ) {
		await page.evaluate( ( list ) => start( list ), ABCD );
		await setStill( true );
		expect( await waits( page ) ).toEqual( [] );
		await expect(
			page.getByRole( 'button', { name: 'Play' } )
		).toBeVisible();
		const opacities = await page.evaluate( () => {
			morph.next();
			seek( 0.5 );
			// Sent back halfway, it turns round without a jump.
			morph.prev();
			seek( 0 );
			return [ ...host.querySelector( 'letterplay-morph' ).children ]
				.filter( ( child ) =>
					child.checkVisibility( { visibilityProperty: true } )
				)
				.map( ( child ) => getComputedStyle( child ).opacity );
		} );
		expect( opacities ).toEqual( [ '0.5', '0.5' ] );
		expect( await landed( page ) ).toBe( 'a' );
		await setStill( false );
		expect( await waits( page ) ).toEqual( [ 1800 ] );

		// A visitor's own pause outlasts the other.
		await page.getByRole( 'button', { name: 'Pause' } ).click();
		await setStill( true );
		await waits( page );
		await setStill( false );
		expect( await waits( page ) ).toEqual( [] );
	}
} );

test( 'controls, promises and events', async ( { page } ) => {
	const log = await page.evaluate( async () => {
		const seen = [];
		window.host = document.querySelector( 'h2' );
		const own = host.firstChild;
		const player = lib.morph( host, {
			phrases: [ 'a', ' ', '<b>', '<b>' ],
			duration: 10000,
		} );
		for ( const name of 'ready before change after pause resume destroy'.split(
			' '
		) ) {
			player.on( name, ( { from, to } ) =>
				seen.push( `${ name } ${ from }${ to }` )
			);
		}
		const finish = async ( promise ) => {
			promise.then( () =>
				seen.push(
					`= ${ shown() } ${ player.current }/${ player.total }`
				)
			);
			await land();
		};
		await settle();
		player.pause();
		await finish( player.next() );
		await finish( player.next() );
		await finish( player.goTo( 9 ) );
		player.play();
		await finish( player.setText( [ 'new', 'text' ] ) );
		seen.push( host.textContent );
		const cutShort = player.prev();
		player.destroy();
		await cutShort;
		await player.next();
		await settle();
		seen.push(
			host.firstChild === own,
			host.outerHTML,
			timers.size,
			document.getAnimations().length
		);
		return seen;
	} );
	expect( log ).toEqual( [
		...[ 'ready 00', 'pause 00' ],
		...[ 'before 01', 'change 01', 'after 01', '= <b> 1/3' ],
		...[ 'before 12', 'change 12', 'after 12', '= <b> 2/3', '= <b> 2/3' ],
		...[
			'resume 12',
			'before 20',
			'change 20',
			'after 20',
			'= new 0/2',
			'newtext',
		],
		...[ 'before 01', 'change 01', 'destroy 01' ],
		...[ true, '<h2>Before</h2>', 0, 0 ],
	] );
} );

test( 'an element’s own children are its phrases, and it can sit in a line', async ( {
	page,
} ) => {
	const seen = await page.evaluate( async () => {
		window.host = document.querySelector( 'p' );
		host.innerHTML = 'A <span><i>b</i> <i>cc</i></span> d';
		const { offsetHeight, innerHTML } = host;
		const player = lib.morph( host.firstElementChild );
		player.next();
		await land();
		const found = [
			player.total,
			host.firstElementChild.innerText.trim(),
			host.offsetHeight === offsetHeight,
		];
		player.destroy();
		return [ ...found, host.innerHTML === innerHTML ];
	} );
	expect( seen ).toEqual( [ 2, 'cc', true, true ] );
} );
