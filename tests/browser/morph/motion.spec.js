/* global start, morph, host, seek, land, settle, shown, letters */
const { test, expect } = require( './stage' );

const STYLES = [
	'morph',
	'typewriter',
	'scramble',
	'roll',
	'crossfade',
	'odometer',
	'split-flap',
];
const PAIR = [ 'Ideas worth sharing', 'Stories that glow' ];
const CLIP = { x: 0, y: 0, width: 700, height: 220 };

/** The share of inked pixels that have no like pixel beside them in the other picture. */
const difference = ( page, ...shots ) =>
	page.evaluate(
		async ( sources ) => {
			const [ a, b ] = await Promise.all(
				sources.map( async ( source ) => {
					const image = new Image();
					image.src = `data:image/png;base64,${ source }`;
					await image.decode();
					const canvas = new OffscreenCanvas( 700, 220 ).getContext(
						'2d'
					);
					canvas.drawImage( image, 0, 0 );
					return canvas.getImageData( 0, 0, 700, 220 ).data;
				} )
			);
			const misses = ( one, other, at ) =>
				[ 0, -4, 4, -2800, 2800 ].every(
					( step ) => Math.abs( one[ at ] - other[ at + step ] ) > 110
				);
			let ink = 0;
			let wrong = 0;
			for ( let at = 2; at < a.length; at += 4 ) {
				ink += a[ at ] < 200 || a[ at - 2 ] < 200;
				wrong += misses( a, b, at ) || misses( b, a, at );
			}
			return wrong / ink;
		},
		shots.map( ( shot ) => shot.toString( 'base64' ) )
	);

test( 'a transition starts and ends on the real text', async ( { page } ) => {
	const fixed = { before: 'We say ', after: ' today' };
	const cases = [
		...STYLES.map( ( style ) => [
			PAIR,
			{ style, ...fixed },
			'text-align:center',
		] ),
		[
			PAIR,
			{ leave: 'blur', arrive: 'scatter', easing: 'spring-bouncy' },
			'text-align:right',
		],
		[
			[
				'AVATAR To <em>office</em>',
				'<strong>fine</strong> WAVY waffle',
			],
			{},
			'font-family:"EB Garamond 12"',
		],
		[ [ '<a href="#">link</a> 👩‍👩‍👧 é', '<mark>é 👩‍👩‍👧</mark> kiln' ] ],
		[ [ 'مرحبا بالعالم', 'العالم جميل جدا' ], {}, 'direction:rtl' ],
		[ PAIR, {}, 'text-decoration:underline;text-transform:uppercase' ],
		[
			PAIR,
			{},
			'background:linear-gradient(90deg,red,#060) text;color:transparent',
		],
	];
	await page.addStyleTag( { content: 'p{display:none}' } );
	for ( const [ phrases, options, css ] of cases ) {
		const shoot = async ( action, argument ) => {
			await page.evaluate( action, argument );
			return page.screenshot( { clip: CLIP } );
		};
		const before = await shoot(
			( all ) => start( ...all ),
			[ phrases, { trigger: 'click', button: false, ...options }, css ]
		);
		const first = await shoot( () => {
			morph.next();
			seek( 0 );
		} );
		const middle = await shoot( () => seek( 0.4 ) );
		const last = await shoot( () => seek( 0.9999 ) );
		const after = await shoot( () => land() );

		const name = JSON.stringify( [ phrases, options, css ] );
		// Moving letters are snapped to whole pixels, and a typewriter has its caret.
		const allowed = options?.style === 'typewriter' ? 0.05 : 0.03;
		expect
			.soft( await difference( page, before, first ), name )
			.toBeLessThan( allowed );
		expect
			.soft( await difference( page, after, last ), name )
			.toBeLessThan( allowed );
		expect
			.soft( await difference( page, after, middle ), name )
			.toBeGreaterThan( 0.1 );
		await expect( page.locator( 'letterplay-flight' ) ).toHaveCount( 0 );
	}
} );

test( 'shared letters fly straight or in arcs, and the fixed text glides', async ( {
	page,
} ) => {
	const fly = ( path ) =>
		page.evaluate( async ( chosen ) => {
			await start( [ 'ax', 'mmma' ], {
				path: chosen,
				after: ' Z',
				easing: 'linear',
				stagger: 0,
			} );
			morph.next();
			return [ 0, 0.5, 0.9999 ].map( ( share ) => {
				seek( share );
				return Object.fromEntries(
					letters().map( ( l ) => [ l.text, l ] )
				);
			} );
		}, path );

	const [ from, half, to ] = await fly( 'straight' );
	expect( Object.keys( from ).sort() ).toEqual( [ 'Z', 'a', 'x' ] );
	expect( Object.keys( to ).sort() ).toEqual( [ 'Z', 'a', 'm' ] );
	for ( const letter of 'aZ' ) {
		expect( to[ letter ].x ).toBeGreaterThan( from[ letter ].x + 50 );
		expect( half[ letter ].x ).toBeCloseTo(
			( from[ letter ].x + to[ letter ].x ) / 2,
			0
		);
		expect( half[ letter ].y ).toBeCloseTo( from[ letter ].y, 0 );
	}

	const [ , arched ] = await fly( 'arc' );
	expect( arched.a.y ).toBeLessThan( from.a.y - 15 );
	expect( arched.Z.y ).toBeCloseTo( from.Z.y, 0 );
} );

test( 'the typewriter keeps what is right, deletes the rest and types behind a caret', async ( {
	page,
} ) => {
	const frames = await page.evaluate( async () => {
		await start( [ 'design', 'develop' ], { style: 'typewriter' } );
		morph.next();
		return Array.from( { length: 50 }, ( _, step ) => {
			seek( step / 50 );
			const seen = letters().sort( ( a, b ) => a.x - b.x );
			return (
				seen.map( ( { text } ) => text ).join( '' ) +
				( seen.some( ( { text } ) => ! text ) ? '|' : '' )
			);
		} );
	} );
	// A letter whose kerning changes is drawn twice for a moment.
	const texts = frames.map( ( text ) => text.replace( /(.)\1/g, '$1' ) );
	expect( [ ...new Set( texts ) ].join( '' ) ).toBe(
		'design|desig|desi|des|de|dev|deve|devel|develo|develop|'
	);
} );

test( 'the text after the phrase keeps clear of it, and follows a caret', async ( {
	page,
} ) => {
	const gapsIn = ( style, phrases ) =>
		page.evaluate(
			async ( [ chosen, list ] ) => {
				await start( list, { style: chosen, after: ' Z' } );
				morph.next();
				return Array.from( { length: 40 }, ( _, step ) => {
					seek( step / 40 );
					const seen = letters();
					const xOf = ( isAfter ) =>
						Math.max(
							...seen
								.filter(
									( { text, opacity } ) =>
										text &&
										opacity > 0.4 &&
										isAfter === ( text === 'Z' )
								)
								.map( ( { x } ) => x )
						);
					return xOf( true ) - xOf( false );
				} ).filter( Number.isFinite );
			},
			[ style, phrases ]
		);

	for ( const phrases of [
		[ 'no', 'nuuuuuu' ],
		[ 'nuuuuuu', 'no' ],
	] ) {
		const typed = await gapsIn( 'typewriter', phrases );
		const [ atRest ] = typed;
		expect( Math.max( ...typed ) - Math.min( ...typed ) ).toBeLessThan(
			atRest / 4
		);
		expect(
			Math.min( ...( await gapsIn( 'morph', phrases ) ) )
		).toBeGreaterThan( atRest / 2 );
	}
} );

test( 'fixed text glides to another line, faint while it crosses', async ( {
	page,
} ) => {
	const [ from, crossing, to ] = await page.evaluate( async () => {
		await start( [ 'a', 'word '.repeat( 30 ) ], {
			after: ' Zed',
			easing: 'linear',
		} );
		morph.next();
		return [ 0, 0.3, 0.9999 ].map( ( share ) => {
			seek( share );
			return letters().filter( ( { text } ) => text === 'Zed' );
		} );
	} );
	expect( crossing ).toHaveLength( 1 );
	expect( to[ 0 ].y ).toBeGreaterThan( from[ 0 ].y + 100 );
	expect( crossing[ 0 ].y ).toBeCloseTo( ( from[ 0 ].y + to[ 0 ].y ) / 2, 0 );
	expect( crossing[ 0 ].opacity ).toBeLessThan( 0.5 );
	expect( [ from[ 0 ].opacity, to[ 0 ].opacity ] ).toEqual( [ 1, 1 ] );
} );

test( 'a crossfade never shows two phrases over each other, and is seldom too faint to read', async ( {
	page,
} ) => {
	const frames = await page.evaluate( async () => {
		await start( [ 'a', 'b' ], { style: 'crossfade' } );
		morph.next();
		return Array.from( { length: 100 }, ( _, step ) => {
			seek( step / 100 );
			const seen = letters().map( ( { opacity } ) => opacity );
			return [ ...seen, 0, 0 ].sort( ( a, b ) => b - a );
		} );
	} );
	expect(
		Math.max( ...frames.map( ( [ , fainter ] ) => fainter ) )
	).toBeLessThan( 0.2 );
	expect( frames[ 50 ][ 0 ] ).toBeGreaterThan( 0.6 );
	expect(
		frames.filter( ( [ stronger ] ) => stronger < 0.4 ).length
	).toBeLessThan( 15 );
} );

test( 'a new target or a resize carries on from where the letters are', async ( {
	page,
} ) => {
	const { caught, retargeted, moving, resized, text } = await page.evaluate(
		async ( pair ) => {
			await start(
				[ ...pair, 'Whole other thing' ],
				{},
				'text-align:center'
			);
			const seen = {};
			const both = [ morph.next() ];
			seek( 0.45 );
			seen.caught = letters();
			both.push( morph.goTo( 2 ) );
			seek( 0 );
			seen.retargeted = letters();

			seek( 0.3 );
			seen.moving = letters();
			host.style.width = '250px';
			await new Promise( ( done ) =>
				new ResizeObserver( ( _, observer ) => {
					observer.disconnect();
					seek( 0 );
					done();
				} ).observe( host )
			);
			seen.resized = letters();
			await land();
			await Promise.all( both );
			return { ...seen, text: shown() };
		},
		PAIR
	);

	const jumped = ( before, after ) =>
		before.filter(
			( a ) =>
				! after.some(
					( b ) =>
						Math.hypot(
							a.x - b.x,
							a.y - b.y,
							50 * ( a.opacity - b.opacity )
						) < 1
				)
		);
	expect( caught.length ).toBeGreaterThan( 10 );
	expect( jumped( caught, retargeted ) ).toEqual( [] );
	expect( jumped( retargeted, caught ) ).toEqual( [] );
	expect( jumped( moving, resized ) ).toEqual( [] );
	expect( text ).toBe( 'Whole other thing' );
} );

test( 'a long phrase wraps on a phone, and nothing shifts or scrolls sideways', async ( {
	page,
} ) => {
	await page.setViewportSize( { width: 340, height: 700 } );
	const seen = await page.evaluate( async ( styles ) => {
		const tops = new Set();
		let shift = 0;
		let widest = 0;
		for ( const style of styles ) {
			await start(
				[
					'Hi',
					'a much longer phrase than fits',
					'Donaudampfschifffahrt',
				],
				{ style, before: 'So ', after: ' it is', leave: 'scatter' },
				'text-align:right'
			);
			const observer = new PerformanceObserver( ( list ) =>
				list.getEntries().forEach( ( { value } ) => ( shift += value ) )
			);
			observer.observe( { type: 'layout-shift' } );
			for ( let step = 0; step < 3; step++ ) {
				morph.next();
				seek( 0.3 );
				await settle();
				widest = Math.max(
					widest,
					document.documentElement.scrollWidth
				);
				await land();
				tops.add( document.querySelector( 'p' ).offsetTop );
			}
			observer.disconnect();
		}
		return { tops: tops.size, shift, widest };
	}, STYLES );
	expect( seen ).toEqual( { tops: 1, shift: 0, widest: 340 } );
} );

test( 'a translation is what animates', async ( { page } ) => {
	const arrived = await page.evaluate( async () => {
		await start( [ 'sites', 'shops' ], { before: 'We build ' } );
		const sentences = host.querySelectorAll( 'letterplay-sentence' );
		sentences[ 0 ].innerHTML = '<font>Wir bauen Seiten</font>';
		sentences[ 1 ].innerHTML = '<font>Läden</font>';
		morph.next();
		seek( 0.999 );
		return letters()
			.sort( ( a, b ) => a.x - b.x )
			.map( ( { text } ) => text )
			.join( '' );
	} );
	expect( arrived ).toBe( 'Läden' );
} );

test( 'past the limits it crossfades and keeps all text', async ( {
	page,
} ) => {
	const numbers = ( count ) =>
		Array.from( { length: count }, ( _, n ) => `${ n }` );
	const words = 'word '.repeat( 100 );
	for ( const [ phrases, flies ] of [
		[ numbers( 100 ), true ],
		[ numbers( 101 ), false ],
		[ [ 'a', words ], true ],
		[ [ 'a', `${ words }s` ], false ],
	] ) {
		const seen = await page.evaluate( async ( list ) => {
			await start( list );
			morph.prev();
			seek( 0.5 );
			const hasLetters = !! document.querySelector( 'letterplay-flight' );
			await land();
			return [ hasLetters, morph.total, shown() ];
		}, phrases );
		expect( seen ).toEqual( [
			flies,
			phrases.length,
			phrases.at( -1 ).trim(),
		] );
	}
} );

test( '1,000 transitions leave nodes, listeners and animations flat', async ( {
	page,
} ) => {
	test.slow();
	const session = await page.context().newCDPSession( page );
	async function countAfter( transitions ) {
		await page.evaluate( async ( count ) => {
			for ( let index = 0; index < count; index++ ) {
				morph.next();
				// Two in three are cut short by the next.
				if ( index % 3 ) {
					seek( 0.4 );
				} else {
					const [ clock ] = host.getAnimations( { subtree: true } );
					clock.dispatchEvent( new Event( 'finish' ) );
				}
			}
			await land();
		}, transitions );
		await session.send( 'HeapProfiler.collectGarbage' );
		await session.send( 'HeapProfiler.collectGarbage' );
		const { nodes, jsEventListeners } = await session.send(
			'Memory.getDOMCounters'
		);
		const animations = await page.evaluate(
			() => document.getAnimations().length
		);
		return { nodes, jsEventListeners, animations };
	}
	await page.evaluate( () => start( [ 'one', 'two', 'three', 'four' ] ) );
	const early = await countAfter( 20 );
	expect( await countAfter( 1000 ) ).toEqual( { ...early, animations: 0 } );
} );
