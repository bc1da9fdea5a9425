/* global lib, block, glyphs, playLottie, recordSplit */
const { writeFileSync } = require( 'node:fs' );
const { runInNewContext } = require( 'node:vm' );
const { test, expect } = require( '@playwright/test' );
const ts = require( 'typescript' );
const { addBundle } = require( '../../support/bundle' );

function helpers() {
	window.block = document.querySelector( 'h2' );

	/** Where each text that can be seen starts, from a corner. */
	window.glyphs = ( root, corner ) => {
		const walker = document.createTreeWalker( root, NodeFilter.SHOW_TEXT );
		const found = [];
		while ( walker.nextNode() ) {
			const node = walker.currentNode;
			const range = document.createRange();
			range.setStart( node, 0 );
			range.setEnd( node, 1 );
			const { x, y, width, height } = range.getBoundingClientRect();
			let opacity = 1;
			for ( let up = node.parentElement; up; up = up.parentElement ) {
				opacity *= getComputedStyle( up ).opacity;
			}
			if ( node.data.trim() && width && opacity > 0.1 ) {
				found.push( {
					text: node.data[ 0 ],
					x: x + width / 2 - corner.x,
					y: y + height / 2 - corner.y,
					opacity,
				} );
			}
		}
		return found;
	};

	window.playLottie = ( recording ) => {
		const container = document.querySelector( 'div' );
		container.replaceChildren();
		container.style.cssText = `width:${ recording.width }px;height:${ recording.height }px`;
		const player = lib.lottie.loadAnimation( {
			container,
			autoplay: false,
			animationData: JSON.parse( lib.toLottie( recording, 'Test' ) ),
		} );
		const seek = ( time ) => {
			player.goToAndStop( time );
			const { x, y } = container.getBoundingClientRect();
			return glyphs( container.querySelector( 'svg > g' ), {
				x: x + recording.margin,
				y: y + recording.margin,
			} );
		};
		return new Promise( ( done ) =>
			player.addEventListener( 'DOMLoaded', () => done( seek ) )
		);
	};

	window.recordSplit = ( ...animations ) =>
		lib.recordSplit( block, lib.resolveLayers( animations, lib.effects ) );
}

test.beforeEach( async ( { page } ) => {
	await page.setContent(
		'<!doctype html><html lang="en"><h2 style="margin:60px;width:420px;font:600 40px/1.3 Inter;text-align:center">Letters <em>that</em> move over two lines</h2><div></div>'
	);
	await addBundle( page, 'tests/browser/export/page.js' );
	await page.evaluate( helpers );
} );

/** The live letters that the export lacks, or has more than two pixels away. */
const unmatched = ( live, exported ) =>
	live.filter(
		( a ) =>
			a.opacity > 0.15 &&
			! exported.some(
				( b ) =>
					a.text === b.text &&
					Math.hypot( a.x - b.x, a.y - b.y ) < 2 &&
					Math.abs( a.opacity - b.opacity ) < 0.05
			)
	);

test( 'a Letter Morph in lottie-web is where the live block is', async ( {
	page,
} ) => {
	const frames = await page.evaluate( async () => {
		const text = {
			before: 'We share ',
			phrases: [ 'bright ideas', 'stories that glow' ],
		};
		const options = { hold: 500, duration: 1000, trigger: 'click' };
		const seek = await playLottie(
			lib.recordMorph( block, text, lib.resolveMorph( options ) )
		);
		const live = lib.morph( block, { ...text, ...options } );
		const seen = [];
		for ( const start of [ 500, 2000 ] ) {
			const landed = live.next();
			for ( const time of [ 0, 300, 500, 700, 983.33 ] ) {
				for ( const animation of document.getAnimations() ) {
					animation.pause();
					animation.currentTime = time;
				}
				seen.push( [
					glyphs(
						block.querySelector( 'letterplay-flight' ),
						block.getBoundingClientRect()
					),
					seek( start + time ),
				] );
			}
			document
				.getAnimations()
				.forEach( ( animation ) => animation.finish() );
			await landed;
		}
		return seen;
	} );
	for ( const [ live, exported ] of frames ) {
		expect( live.length ).toBeGreaterThan( 12 );
		expect( unmatched( live, exported ) ).toEqual( [] );
		expect( unmatched( exported, live ) ).toEqual( [] );
	}
} );

test( 'a Split Text in lottie-web is where the live block is', async ( {
	page,
} ) => {
	const spin = {
		effect: 'custom',
		keyframes: [ { rotate: -400, scale: 0.5, x: 40 }, {} ],
	};
	for ( const animations of [
		[ { effect: 'fade-up', unit: 'chars' } ],
		[ { effect: 'rise', unit: 'words' } ],
		[
			{ effect: 'fade-left', unit: 'lines' },
			{ ...spin, unit: 'chars' },
		],
	] ) {
		const frames = await page.evaluate( async ( layers ) => {
			const seek = await playLottie( recordSplit( ...layers ) );
			const corner = block.getBoundingClientRect();
			const live = lib.animate( block, layers );
			live.pause();
			const seen = [ 0, 400, 500, live.duration - 1 ].map( ( time ) => {
				live.seek( time );
				return [
					glyphs( block.querySelector( 'letterplay-layer' ), corner ),
					seek( time ),
				];
			} );
			live.destroy();
			return seen;
		}, animations );
		expect( frames.at( -1 )[ 0 ].length ).toBeGreaterThan( 5 );
		for ( const [ live, exported ] of frames ) {
			expect( unmatched( live, exported ) ).toEqual( [] );
		}
	}
} );

test( 'masks are carried, what is not is named, and the page is left as it was', async ( {
	page,
} ) => {
	const seen = await page.evaluate( async () => {
		const before = document.body.innerHTML;
		const losses = ( ...animations ) =>
			[ ...recordSplit( ...animations ).losses ].sort();
		const custom = ( step ) => ( {
			effect: 'custom',
			unit: 'words',
			keyframes: [ step, {} ],
		} );
		const masked = recordSplit( {
			...custom( { yPercent: 150 } ),
			mask: true,
		} );
		const found = {
			whole: recordSplit( { effect: 'fade-up' } )
				.pieces.map( ( { text } ) => text )
				.join( ' ' ),
			plain: losses( { effect: 'fade-up', unit: 'chars' } ),
			rich: losses( {
				...custom( { blur: 5, skewX: 20, color: '#f00' } ),
				trigger: 'hover',
			} ),
			rewritten: [ 'count-up', 'scramble' ].map( ( effect ) =>
				losses( { effect } ).includes( 'effect' )
			),
			untouched:
				document.body.innerHTML === before &&
				! document.getAnimations().length,
		};
		window.seek = await playLottie( masked );
		return found;
	} );
	expect( seen ).toEqual( {
		whole: 'Letters that move over two lines',
		plain: [],
		rich: [ 'blur', 'color', 'skew', 'trigger' ],
		rewritten: [ true, true ],
		untouched: true,
	} );

	const pictureAt = async ( time ) => {
		await page.evaluate( ( at ) => window.seek( at ), time );
		return page.locator( 'div' ).screenshot();
	};
	const [ first, last ] = [ await pictureAt( 0 ), await pictureAt( 1300 ) ];
	await page.locator( 'svg' ).evaluate( ( svg ) => svg.remove() );
	const blank = await page.locator( 'div' ).screenshot();
	expect( [ first.equals( blank ), last.equals( blank ) ] ).toEqual( [
		true,
		false,
	] );
} );

test( 'the After Effects script is ES3, fits Adobe’s types, and keeps text as text', async ( {
	page,
}, info ) => {
	const words = [ '");alert(1);//', "\\'", '</script>', '*/é😀' ];
	const script = await page.evaluate( ( text ) => {
		block.textContent = text;
		return lib.toAfterEffects(
			recordSplit( { effect: 'rise', unit: 'words' } ),
			'A "name"\u2028'
		);
	}, words.join( ' ' ) );

	expect( script ).toMatch( /^[\t\n -~]*$/ );
	const { Linter } = require( 'eslint' );
	expect(
		new Linter().verify( script, {
			languageOptions: { ecmaVersion: 3, sourceType: 'script' },
		} )
	).toEqual( [] );

	const file = info.outputPath( 'export.js' );
	writeFileSync( file, script );
	const program = ts.createProgram(
		[
			file,
			require.resolve( 'types-for-adobe/AfterEffects/22.0/index.d.ts' ),
		],
		{
			allowJs: true,
			checkJs: true,
			strict: true,
			noLib: true,
			noEmit: true,
			skipLibCheck: true,
			types: [],
		}
	);
	expect(
		program
			.getSemanticDiagnostics( program.getSourceFile( file ) )
			.map( ( { messageText } ) =>
				ts.flattenDiagnosticMessageText( messageText, '\n' )
			)
	).toEqual( [] );

	// A stand-in that takes any call, and notes it.
	const calls = [];
	const standIn = ( path ) =>
		new Proxy( function () {}, {
			get: ( _, key ) =>
				key === 'numKeys' ? 0 : standIn( `${ path }.${ key }` ),
			apply( _, __, values ) {
				calls.push( [ path, ...values ] );
				return standIn( '' );
			},
		} );
	runInNewContext( script, {
		app: standIn( 'app' ),
		Shape: Object,
		ParagraphJustification: {},
	} );
	const made = ( name ) =>
		calls.filter( ( [ path ] ) => path.endsWith( name ) );
	expect( made( 'addComp' )[ 0 ][ 1 ] ).toBe( 'A "name"\u2028' );
	expect(
		made( 'addText' )
			.map( ( [ , text ] ) => text )
			.join( '' )
	).toBe( words.join( '' ) );
	expect( made( 'opacity.setValuesAtTimes' ) ).toHaveLength(
		made( 'addText' ).length
	);
	for ( const [ , times, points ] of made( 'position.setValuesAtTimes' ) ) {
		expect( points ).toHaveLength( times.length );
		expect( points[ 0 ][ 1 ] ).toBeGreaterThan( points.at( -1 )[ 1 ] + 20 );
	}
} );

for ( const [ fontFamily, expected, name ] of [
	[ '"Source Sans 3"', '"Source Sans 3", sans-serif', 'SourceSans3' ],
	[ '-apple-system, "Segoe UI", sans-serif', undefined, 'SegoeUI' ],
	[ '"Not, installed", Inter, serif', undefined, 'Not,installed' ],
	[ 'monospace', undefined, 'monospace' ],
] ) {
	test( `lottie-web sets text in ${ fontFamily } as the page does`, async ( {
		page,
	} ) => {
		const fonts = await page.evaluate( async ( stack ) => {
			block.style.fontFamily = stack;
			const recording = recordSplit( { effect: 'fade', unit: 'words' } );
			( await playLottie( recording ) )( 900 );
			return {
				shown: getComputedStyle(
					document.querySelector( 'svg > g text' )
				).fontFamily,
				listed: JSON.parse( lib.toLottie( recording, 'Test' ) ).fonts
					.list,
			};
		}, fontFamily );
		expect( fonts.shown ).toBe( expected ?? fontFamily );
		expect( fonts.listed[ 0 ].fName ).toBe( `${ name }-SemiBold` );
	} );
}
