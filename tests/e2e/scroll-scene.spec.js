const { paragraph } = require( '../support/sample-blocks' );
const {
	scene,
	during,
	html,
	cards,
	pinned,
} = require( '../support/scene-blocks' );
const { test, expect } = require( '../support/wordpress' );

const SPACE = html( '<div style="height:150vh"></div>' );
const VIEWPORT = { width: 1000, height: 700 };
const MODES = {
	horizontal: { mode: 'horizontal' },
	steps: { steps: true },
	stack: { mode: 'stack' },
};

/** Runs in the page, and puts there what the tests ask of it. */
function addProbes() {
	const frames = async () => {
		for ( let count = 0; count < 3; count++ ) {
			await new Promise( requestAnimationFrame );
		}
	};
	const find = ( selector ) => document.querySelector( selector );
	window.probe = {
		frames,
		/** Scrolls to a share of the way through the first scene, if no header is over it. */
		async scrollTo( share ) {
			const { top, height } = find(
				'[data-letterplay-scene]'
			).getBoundingClientRect();
			scrollBy( {
				top: top + share * ( height - innerHeight ),
				behavior: 'instant',
			} );
			await frames();
		},
		opacities: () =>
			[ ...document.querySelectorAll( '[data-letterplay]' ) ].map(
				( layer ) =>
					Number(
						Number( getComputedStyle( layer ).opacity ).toFixed( 1 )
					)
			),
		box: ( selector ) => find( selector ).getBoundingClientRect().toJSON(),
		/** Whether an element's first words are on the screen, opaque and on top. */
		isReadable( selector ) {
			const element = find( selector );
			const range = document.createRange();
			range.selectNodeContents( element );
			const { x, y, width, height } = range.getClientRects()[ 0 ];
			const card = element.closest( '.card' ) ?? element;
			return (
				element.contains(
					document.elementFromPoint( x + width / 2, y + height / 2 )
				) && getComputedStyle( card ).opacity === '1'
			);
		},
	};
}

const ask = ( page, name, argument ) =>
	page.evaluate(
		( [ key, value ] ) => window.probe[ key ]( value ),
		[ name, argument ]
	);
const expectReadable = ( page, selector ) =>
	expect
		.poll( () => ask( page, 'isReadable', selector ), selector )
		.toBe( true );
const stageTop = async ( page ) =>
	Math.round( ( await ask( page, 'box', '.letterplay-scene__stage' ) ).top );

async function open( page, link ) {
	await page.addInitScript( addProbes );
	await page.goto( link );
	await ask( page, 'frames' );
	return page;
}

for ( const isNative of [ true, false ] ) {
	test.describe( `${ isNative ? 'with' : 'without' } scroll timelines`, () => {
		const visit = async ( newVisitor, link ) => {
			const page = await newVisitor( { viewport: VIEWPORT } );
			if ( ! isNative ) {
				await page.addInitScript( () => delete window.ScrollTimeline );
			}
			await page.addInitScript( () => {
				const add = addEventListener;
				window.scrollListeners = [];
				window.addEventListener = ( type, listener, options ) => {
					if ( type === 'scroll' && options?.signal ) {
						window.scrollListeners.push( options.signal );
					}
					add( type, listener, options );
				};
			} );
			return open( page, link );
		};

		test( 'a pin holds still and plays its layers by one driver, after a late image and a resize too', async ( {
			newVisitor,
			publish,
		} ) => {
			const page = await visit(
				newVisitor,
				(
					await publish(
						html( '<div id="late"></div>' ) + SPACE + pinned + SPACE
					)
				).link
			);
			const expectAt = async ( share, opacities ) => {
				await ask( page, 'scrollTo', share );
				await expect
					.poll( () => ask( page, 'opacities' ) )
					.toEqual( opacities );
				expect( Math.abs( await stageTop( page ) ) ).toBe( 0 );
			};
			await expectAt( 0.25, [ 0.5, 0 ] );
			await expectAt( 0.75, [ 1, 0.5 ] );
			await page
				.locator( '#late' )
				.evaluate( ( late ) => ( late.style.height = '400px' ) );
			await expectAt( 0.25, [ 0.5, 0 ] );
			await page.setViewportSize( { width: 800, height: 500 } );
			await expectAt( 0.75, [ 1, 0.5 ] );
			expect(
				await page.evaluate(
					() =>
						window.scrollListeners.filter(
							( { aborted } ) => ! aborted
						).length
				)
			).toBe( 1 );
		} );

		for ( const [ name, attributes ] of Object.entries( MODES ) ) {
			test( `Tab, anchors and finding reach every part of ${ name }`, async ( {
				newVisitor,
				publish,
			} ) => {
				const { link } = await publish(
					html(
						'<style>html{scroll-behavior:smooth}</style><a id="before" href="#top">Before</a>'
					) +
						SPACE +
						scene( attributes, cards( 6 ) ) +
						SPACE
				);
				const page = await visit( newVisitor, `${ link }#word-4` );
				await expectReadable( page, '#word-4' );
				await page.locator( '#before' ).focus();
				for ( const key of [
					...Array( 6 ).fill( 'Tab' ),
					...Array( 5 ).fill( 'Shift+Tab' ),
				] ) {
					await page.keyboard.press( key );
					await expectReadable( page, '.card a:focus' );
				}
				for ( const index of [ 5, 1 ] ) {
					await page.evaluate(
						( id ) => ( location.hash = id ),
						`word-${ index }`
					);
					await expectReadable( page, `#word-${ index }` );
				}
				for ( const index of [ 4, 0 ] ) {
					// A browser's own find bar scrolls to its match, and selects it only in some.
					await page.evaluate(
						( [ number, selects ] ) =>
							selects
								? window.find(
										`Word${ number }`,
										false,
										false,
										true
									)
								: document
										.getElementById( `word-${ number }` )
										.scrollIntoView( {
											block: 'center',
											inline: 'center',
											behavior: 'instant',
										} ),
						[ index, name === 'stack' ]
					);
					await expectReadable( page, `#word-${ index }` );
				}
			} );
		}
	} );
}

test( 'a row travels with the page’s direction, and its blocks reveal as they come into sight', async ( {
	newVisitor,
	publish,
} ) => {
	const row = scene( MODES.horizontal, [
		...cards( 5 ),
		paragraph( 'Last', { effect: 'fade', duration: 1 } ),
	] );
	for ( const direction of [ 'ltr', 'rtl' ] ) {
		const { link } = await publish(
			html( `<style>html{direction:${ direction }}</style>` ) +
				SPACE +
				row +
				SPACE
		);
		const page = await open(
			await newVisitor( { viewport: VIEWPORT } ),
			link
		);
		await ask( page, 'scrollTo', 0 );
		await expectReadable( page, '#word-0' );
		expect( await ask( page, 'opacities' ) ).toEqual( [ 0 ] );
		await ask( page, 'scrollTo', 1 );
		await expectReadable( page, '[data-letterplay]' );
		const { right } = await ask( page, 'box', '#word-0' );
		expect( right < 0 ).toBe( direction === 'ltr' );
		expect(
			await page.evaluate( () => document.documentElement.scrollWidth )
		).toBe( VIEWPORT.width );
	}
} );

test( 'in a row, a layer that follows its block plays as that crosses the screen sideways', async ( {
	newVisitor,
	publish,
} ) => {
	const crossing = { ...during( 0, 50 ), scrollSource: 'element' };
	const row = scene( { mode: 'horizontal', panels: 'full' }, [
		...cards( 1 ),
		paragraph( 'Second', crossing ),
		paragraph( 'Third', crossing ),
	] );
	const page = await open(
		await newVisitor( { viewport: VIEWPORT } ),
		( await publish( SPACE + row + SPACE ) ).link
	);
	await ask( page, 'scrollTo', 0.25 );
	await expect.poll( () => ask( page, 'opacities' ) ).toEqual( [ 0.5, 0 ] );
	await page.mouse.move( 500, 350 );
	await page.mouse.wheel( 0, VIEWPORT.height );
	await expect.poll( () => ask( page, 'opacities' ) ).toEqual( [ 1, 0.5 ] );
} );

test( 'a scene keeps its place when an address bar moves, and follows smooth scrolling', async ( {
	newVisitor,
	publish,
	site,
} ) => {
	const { link } = await publish(
		SPACE + scene( MODES.horizontal, cards( 6 ) ) + SPACE
	);
	await site.php( 'update_option( "letterplay_settings", $args );', {
		smoothScroll: true,
	} );
	try {
		const page = await open(
			await newVisitor( { viewport: VIEWPORT } ),
			link
		);
		await ask( page, 'scrollTo', 0.5 );
		const before = await ask( page, 'box', '#word-3' );
		// The bar changes `innerHeight` and fires `resize`, and leaves the layout alone.
		await page.evaluate( () => {
			window.innerHeight += 56;
			dispatchEvent( new Event( 'resize' ) );
		} );
		await ask( page, 'frames' );
		expect( await ask( page, 'box', '#word-3' ) ).toEqual( before );

		await page.mouse.move( 500, 350 );
		await page.mouse.wheel( 0, 300 );
		await expect
			.poll( async () => ( await ask( page, 'box', '#word-3' ) ).left )
			.toBeLessThan( before.left - 250 );
		expect( ( await ask( page, 'box', '#word-3' ) ).top ).toBeCloseTo(
			before.top,
			0
		);
		await page.evaluate( () => ( location.hash = 'word-0' ) );
		await expectReadable( page, '#word-0' );
	} finally {
		await site.php( 'delete_option( "letterplay_settings" );' );
	}
} );

test( 'a covered card shrinks and dims, and a tall one is read to its end first', async ( {
	newVisitor,
	publish,
} ) => {
	const { link } = await publish(
		SPACE + scene( MODES.stack, cards( 2, 1000 ) ) + SPACE
	);
	const page = await open( await newVisitor( { viewport: VIEWPORT } ), link );
	const first = page.locator( '.card' ).first();
	await ask( page, 'scrollTo', 0.2 );
	await expect( first ).toHaveCSS( 'scale', '1' );
	await ask( page, 'scrollTo', 0.6 );
	expect( Math.round( ( await ask( page, 'box', '.card' ) ).top ) ).toBe(
		700 - 1000
	);
	await ask( page, 'scrollTo', 1.01 );
	await expect( first ).toHaveCSS( 'scale', '0.93' );
	await expect( first ).toHaveCSS( 'filter', 'brightness(0.72)' );
} );

test( 'scenes stick under the admin bar and a header, inside a wrapper that hides its overflow', async ( {
	page,
	publish,
} ) => {
	const theme =
		'<style>.wp-site-blocks,main{overflow-x:hidden}.wp-site-blocks>header{position:sticky;top:32px;height:100px;z-index:9}</style>';
	const { link } = await publish(
		html( theme ) +
			SPACE +
			pinned +
			scene( MODES.stack, cards( 3 ) ) +
			SPACE
	);
	await page.setViewportSize( VIEWPORT );
	await open( page, link );
	await ask( page, 'scrollTo', 0.5 );
	const { top, bottom } = await ask(
		page,
		'box',
		'.letterplay-scene__content'
	);
	expect( ( top + bottom ) / 2 ).toBeCloseTo( ( 132 + 700 ) / 2, 0 );
	await expect( page.locator( '.card' ).first() ).toHaveCSS( 'top', '156px' );
} );

test( 'a stack finds a header that is fixed late, and an anchor that is followed twice', async ( {
	visitor: page,
	publish,
} ) => {
	const header = `<div><div><div id="bar" style="inset:0 0 auto;height:90px"><a href="#word-1">Go</a></div></div></div>
		<script>addEventListener( 'scroll', () => ( bar.style.position = 'fixed' ) )</script>`;
	const { link } = await publish(
		html( header ) + SPACE + scene( MODES.stack, cards( 5 ) ) + SPACE
	);
	await open( page, link );
	await ask( page, 'scrollTo', 0.5 );
	await expect( page.locator( '.card' ).first() ).toHaveCSS( 'top', '114px' );
	for ( let round = 0; round < 2; round++ ) {
		await page.evaluate( 'scrollTo( 0, 1e5 )' );
		await page.getByRole( 'link', { name: 'Go', exact: true } ).click();
		await expectReadable( page, '#word-1' );
	}
} );

test( 'a wrapper lets scenes stick until the last has stopped, and gets its own style back', async ( {
	visitor: page,
	publish,
} ) => {
	const { link } = await publish(
		html( '<div id="wrapper" style="overflow-x:hidden">' ) +
			scene( {}, cards( 1 ) ) +
			pinned +
			html( '</div>' )
	);
	await open( page, link );
	const wrapper = page.locator( '#wrapper' );
	for ( const overflow of [ 'clip', 'hidden auto' ] ) {
		await page
			.locator( '[data-letterplay-scene]' )
			.first()
			.evaluate( ( first ) => first.remove() );
		await ask( page, 'frames' );
		await expect( wrapper ).toHaveCSS( 'overflow', overflow );
	}
} );

test( 'nothing shifts, even when the script is late', async ( {
	newVisitor,
	publish,
} ) => {
	for ( const attributes of [ {}, ...Object.values( MODES ) ] ) {
		const { link } = await publish(
			scene( attributes, cards( 4, 120 ) ) + SPACE
		);
		const page = await newVisitor( { viewport: VIEWPORT } );
		let release;
		const released = new Promise( ( resolve ) => ( release = resolve ) );
		await page.route( '**/front/scroll-scene.js*', ( route ) =>
			released.then( () => route.continue() )
		);
		await page.addInitScript( addProbes );
		await page.goto( link, { waitUntil: 'commit' } );
		await page.locator( 'footer' ).waitFor( { state: 'attached' } );
		await page.evaluate( async () => {
			await Promise.all(
				[ ...document.fonts ].map( ( font ) => font.load() )
			);
			await window.probe.frames();
			window.shifts = [];
			new PerformanceObserver( ( list ) =>
				window.shifts.push(
					...list.getEntries().map( ( { value } ) => value )
				)
			).observe( { type: 'layout-shift' } );
		} );
		release();
		await page.waitForLoadState();
		for ( const share of [ 0, 0.3, 0.6, 1, 1.2 ] ) {
			await ask( page, 'scrollTo', share );
		}
		expect(
			await page.evaluate( () => window.shifts ),
			JSON.stringify( attributes )
		).toEqual( [] );
	}
} );

test( 'every word can be read when a scene does not play', async ( {
	newVisitor,
	publish,
	problems,
} ) => {
	problems.allow( /ERR_FAILED/ );
	const cases = {
		'reduced motion': { options: { reducedMotion: 'reduce' } },
		'a blocked script': {
			prepare: ( page ) =>
				page.route( '**/front/scroll-scene.js*', ( route ) =>
					route.abort()
				),
		},
		print: { after: ( page ) => page.emulateMedia( { media: 'print' } ) },
		'turned off for the screen': { attributes: { offOn: [ 'tablet' ] } },
	};
	for ( const [
		name,
		{ options, prepare, after, attributes },
	] of Object.entries( cases ) ) {
		const scenes = [ {}, ...Object.values( MODES ) ].map( ( mode ) =>
			scene( { ...mode, ...attributes }, [
				...cards( 3, 120 ),
				paragraph( 'Layer', during( 80, 100 ) ),
			] )
		);
		const page = await newVisitor( { viewport: VIEWPORT, ...options } );
		await prepare?.( page );
		await open( page, ( await publish( scenes.join( '' ) ) ).link );
		await after?.( page );
		const unreadable = await page.evaluate( async () => {
			const found = [];
			for ( const [ index, word ] of document
				.querySelectorAll(
					'[data-letterplay-scene] p:is([id],[data-letterplay])'
				)
				.entries() ) {
				word.id = `check-${ index }`;
				word.scrollIntoView( { block: 'center', inline: 'center' } );
				await window.probe.frames();
				if ( ! window.probe.isReadable( `#${ word.id }` ) ) {
					found.push( index );
				}
			}
			return found;
		} );
		expect( unreadable, name ).toEqual( [] );
	}
} );

test( 'a scene that is too tall, empty or inside another is plain content', async ( {
	newVisitor,
	publish,
} ) => {
	const { link } = await publish(
		scene( {}, [
			paragraph( 'Top', during( 80, 100 ) ),
			...cards( 1, 800 ),
		] ) +
			scene( { anchor: 'empty' }, [] ) +
			scene( {}, [ scene( {}, cards( 1 ) ) ] )
	);
	const page = await open( await newVisitor( { viewport: VIEWPORT } ), link );
	const heights = () =>
		page
			.locator( '.wp-block-letterplay-scroll-scene' )
			.evaluateAll( ( all ) =>
				all.map( ( { offsetHeight } ) =>
					Math.floor( offsetHeight / 100 )
				)
			);
	expect( await heights() ).toEqual( [ 8, 0, 21, 3 ] );
	await expect.poll( () => ask( page, 'opacities' ) ).toEqual( [ 1 ] );
	await page.setViewportSize( { width: 1000, height: 1000 } );
	await expect.poll( heights ).toEqual( [ 30, 0, 30, 3 ] );
} );

test( 'a scroll layer follows another block, or its own if that is missing', async ( {
	newVisitor,
	publish,
} ) => {
	const following = ( source ) =>
		paragraph( source, {
			...during( 0, 100 ),
			scrollSource: 'element',
			source,
		} );
	const { link } = await publish(
		html( '<div style="position:fixed;top:0">' ) +
			following( 'far' ) +
			html( '</div>' ) +
			SPACE +
			html( '<div id="far" style="height:700px"></div>' ) +
			SPACE +
			following( 'gone' ) +
			SPACE
	);
	const page = await open( await newVisitor( { viewport: VIEWPORT } ), link );
	const centre = ( locator ) =>
		locator.evaluate( ( box ) =>
			box.scrollIntoView( { block: 'center' } )
		);
	await centre( page.locator( '#far' ) );
	await expect.poll( () => ask( page, 'opacities' ) ).toEqual( [ 0.5, 0 ] );
	await centre( page.getByText( 'gone', { exact: true } ) );
	await expect.poll( () => ask( page, 'opacities' ) ).toEqual( [ 1, 0.5 ] );
} );

test( 'scrolling plays a video', async ( { newVisitor, publish } ) => {
	// Four seconds of silence, which a video element seeks through as it does a film.
	const samples = 32000;
	const wave = Buffer.alloc( 44 + samples, 128 );
	wave.write( 'RIFF....WAVEfmt ' );
	[
		[ 4, 36 + samples ],
		[ 16, 16 ],
		[ 20, 0x10001 ],
		[ 24, 8000 ],
		[ 28, 8000 ],
		[ 32, 0x80001 ],
		[ 40, samples ],
	].forEach( ( [ at, value ] ) => wave.writeUInt32LE( value, at ) );
	wave.write( 'data', 36 );
	const video = html(
		`<video muted src="data:audio/wav;base64,${ wave.toString( 'base64' ) }"></video>`
	);
	const { link } = await publish(
		SPACE + scene( { video: true }, [ video ] ) + SPACE
	);
	const page = await open( await newVisitor( { viewport: VIEWPORT } ), link );
	for ( const share of [ 0.75, 0.25 ] ) {
		await ask( page, 'scrollTo', share );
		await expect
			.poll( () =>
				page
					.locator( 'video' )
					.evaluate( ( { currentTime } ) => currentTime )
			)
			.toBeCloseTo( 4 * share, 1 );
	}
} );

for ( const engine of [ 'firefox', 'webkit' ] ) {
	test( `${ engine } plays each kind of scene`, async ( { site } ) => {
		const { openEngine } = await import( '../engines/open.mjs' );
		const page = await openEngine( engine ).catch( ( error ) => {
			test.skip(
				error.code === 'ENOENT' && ! process.env.CI,
				`${ engine } is not installed.`
			);
			throw error;
		} );
		const WRAPPER =
			'<style>html{scroll-behavior:smooth}.wp-site-blocks{overflow:hidden}</style><div id="late"></div>';
		async function playEachKind( script = '' ) {
			const show = async ( content ) => {
				await page.goto(
					(
						await site.publish(
							html( WRAPPER + script ) + SPACE + content + SPACE
						)
					).link
				);
				await page.evaluate( addProbes );
				await ask( page, 'frames' );
			};
			await show( pinned );
			await page.evaluate(
				() =>
					( document.getElementById( 'late' ).style.height = '400px' )
			);
			await ask( page, 'scrollTo', 0.75 );
			await expect
				.poll( () => ask( page, 'opacities' ) )
				.toEqual( [ 1, 0.5 ] );
			expect( Math.abs( await stageTop( page ) ) ).toBe( 0 );
			for ( const [ name, attributes ] of Object.entries( MODES ) ) {
				await show( scene( attributes, cards( 6, 500 ) ) );
				await ask( page, 'scrollTo', 1 );
				await expectReadable( page, '#word-5' );
				expect( await ask( page, 'isReadable', '#word-1' ), name ).toBe(
					false
				);
				await page.evaluate( () => ( location.hash = 'word-1' ) );
				await expectReadable( page, '#word-1' );
				await page.evaluate( () =>
					document
						.querySelector( '#word-4 + p a' )
						.focus( { focusVisible: true } )
				);
				await expectReadable( page, '#word-4 + p a' );
				await page.evaluate( () => {
					// Firefox searches on from the anchor, and does not wrap round.
					getSelection().removeAllRanges();
					window.find( 'Word0', false, false, true );
				} );
				await expectReadable( page, '#word-0' );
			}
		}
		try {
			await playEachKind();
			if ( await page.evaluate( () => 'ScrollTimeline' in window ) ) {
				await playEachKind(
					'<script>delete window.ScrollTimeline</script>'
				);
			}
		} finally {
			await page.close();
		}
	} );
}
