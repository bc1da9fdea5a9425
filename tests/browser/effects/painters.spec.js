const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );

async function open( page, html ) {
	await page.setContent(
		`<!doctype html><body style="font:32px/1.3 Inter,sans-serif">${ html }`
	);
	await addBundle( page, 'tests/browser/effects/library.js' );
}

const start = ( page, options ) =>
	page.evaluate( async ( animation ) => {
		window.controls?.destroy();
		window.controls = await window.lib.started(
			document.getElementById( 'host' ),
			animation
		);
	}, options );
const seek = ( page, share ) =>
	page.evaluate(
		( part ) => window.controls.seek( part * window.controls.duration ),
		share
	);
async function textAt( page, share ) {
	await seek( page, share );
	return page.locator( 'letterplay-layer' ).textContent();
}
const boxOf = ( page, selector ) =>
	page
		.locator( selector )
		.evaluate( ( element ) => element.getBoundingClientRect().toJSON() );

test( 'a count keeps what is round its number, in its place', async ( {
	page,
} ) => {
	await open( page, '<p id="host">Over $1,200.50 raised</p>' );
	await start( page, { effect: 'count-up', easing: 'linear' } );
	expect( await textAt( page, 0 ) ).toBe( 'Over $0.00 raised' );
	const box = await boxOf( page, 'letterplay-number' );
	expect( await textAt( page, 0.5 ) ).toBe( 'Over $600.25 raised' );
	expect( await textAt( page, 1 ) ).toBe( 'Over $1,200.50 raised' );
	expect( await boxOf( page, 'letterplay-number' ) ).toEqual( box );
} );

test( 'a scramble keeps to its characters and speed, and can be scrubbed', async ( {
	page,
} ) => {
	await open( page, '<p id="host">Hello, wide world</p>' );
	await start( page, {
		effect: 'scramble',
		characters: '<&',
		speed: 2,
		duration: 4000,
	} );
	const early = await textAt( page, 0.13 );
	expect( early ).toMatch( /^[<&]{5}, [<&]{4} [<&]{5}$/ );
	expect( await textAt( page, 0.24 ) ).toBe( early );
	expect( await textAt( page, 0.26 ) ).not.toBe( early );
	expect( await textAt( page, 0.6 ) ).toMatch( /^Hello, w[<&]{3} [<&]{5}$/ );
	expect( await textAt( page, 0.13 ) ).toBe( early );
} );

test( 'a caret follows typing and deleting', async ( { page } ) => {
	await open( page, '<p id="host">abcde</p>' );
	for ( const [ effect, letter ] of [
		[ 'typewriter', 'b' ],
		[ 'typewriter-out', 'c' ],
	] ) {
		await start( page, { effect, stagger: 100, duration: 600 } );
		await seek( page, 0.15 );
		await expect( page.locator( '[style*="box-shadow"]' ) ).toHaveText( [
			letter,
		] );
	}
} );

test( 'a scatter is set by its seed', async ( { page } ) => {
	await open( page, '<p id="host">abc</p>' );
	const poses = [];
	for ( const seed of [ 1, 1, 2 ] ) {
		await start( page, { effect: 'scatter', unit: 'chars', seed } );
		await seek( page, 0 );
		poses.push(
			await page
				.locator( 'letterplay-piece' )
				.evaluateAll( ( pieces ) =>
					pieces.map(
						( piece ) => window.getComputedStyle( piece ).transform
					)
				)
		);
	}
	expect( poses[ 1 ] ).toEqual( poses[ 0 ] );
	expect( new Set( poses.flat() ).size ).toBe( 6 );
} );

test( 'a mark stays on the marked words, through a resize', async ( {
	page,
} ) => {
	await open(
		page,
		'<p id="host">Some plain words come before <span class="letterplay-mark">the marked</span> ones</p>'
	);
	await start( page, { effect: 'underline', color: '#00ff00' } );
	await page.evaluate( () => window.controls.finish() );
	await expect( page.locator( 'path' ) ).toHaveCSS(
		'stroke',
		'rgb(0, 255, 0)'
	);
	const miss = async () => {
		const [ line, words ] = await Promise.all( [
			boxOf( page, 'path' ),
			boxOf( page, '.letterplay-mark' ),
		] );
		return Math.max(
			...[ 'left', 'right', 'bottom' ].map( ( side ) =>
				Math.abs( line[ side ] - words[ side ] )
			)
		);
	};
	expect( await miss() ).toBeLessThan( 4 );
	await page.setViewportSize( { width: 480, height: 400 } );
	await expect.poll( miss ).toBeLessThan( 4 );
	await page.setViewportSize( { width: 150, height: 400 } );
	await expect( page.locator( 'path' ) ).toHaveCount( 2 );
} );

test( 'a mark and split text leave each other be', async ( { page } ) => {
	await open(
		page,
		'<p id="host">One <span class="letterplay-mark">two</span></p>'
	);
	await start( page, { effect: 'highlight', unit: 'words' } );
	const layer = await page.locator( 'letterplay-layer' ).elementHandle();
	await seek( page, 0.5 );
	expect( await layer.evaluate( ( element ) => element.isConnected ) ).toBe(
		true
	);
} );

test( 'every painter plays in an iframe on any target, and never touches text being edited', async ( {
	page,
} ) => {
	const errors = [];
	page.on( 'pageerror', ( error ) => errors.push( error ) );
	await open( page, '<iframe></iframe>' );
	const faults = await page.evaluate( () => {
		const { effects, preview, resolveLayers } = window.lib;
		const { body } = document.querySelector( 'iframe' ).contentDocument;
		const targets = {
			editable:
				'<h2 contenteditable="true">Edit <b class="letterplay-mark">12</b></h2>',
			image: '<img width="80" height="40" alt="">',
			container:
				'<div><p>No number</p><svg><defs><path d="M0 0h9"/></defs></svg></div>',
			punctuation: '<p>…</p>',
			empty: '<p></p>',
			hidden: '<p hidden>Gone</p>',
		};
		const found = [];
		for ( const effect of Object.keys( effects ).filter(
			( name ) => effects[ name ].painter
		) ) {
			for ( const [ kind, html ] of Object.entries( targets ) ) {
				body.innerHTML = html + '<aside></aside>';
				const [ host, mount ] = body.children;
				const before = body.parentNode.innerHTML;
				const edits = new window.MutationObserver( () => {} );
				edits.observe( host, {
					subtree: true,
					childList: true,
					characterData: true,
					attributes: true,
				} );
				const controls = preview(
					host,
					resolveLayers( [ { effect } ], effects ),
					{ mount }
				);
				controls.seek( controls.duration / 2 );
				const isPlaying = body.ownerDocument.getAnimations().length > 0;
				controls.destroy();
				if (
					( ! isPlaying && kind !== 'hidden' ) ||
					body.parentNode.innerHTML !== before ||
					( kind === 'editable' && edits.takeRecords().length )
				) {
					found.push( `${ effect } on ${ kind }` );
				}
			}
		}
		return found;
	} );
	expect( faults ).toEqual( [] );
	expect( errors ).toEqual( [] );
} );

test( 'a counting number keeps the line through it', async ( { page } ) => {
	await open( page, '<p id="host">Was <s>$1,200</s></p>' );
	await start( page, { effect: 'count-up' } );
	await expect( page.locator( 'letterplay-number' ) ).toHaveCSS(
		'text-decoration-line',
		'line-through'
	);
} );

test( 'a highlight shows on a filled button and a closed summary, and leaves a drop cap out', async ( {
	page,
} ) => {
	const drawsOn = async ( html ) => {
		await open( page, html );
		const before = await page.screenshot();
		await start( page, { effect: 'highlight' } );
		await seek( page, 1 );
		return ! before.equals( await page.screenshot() );
	};
	expect(
		await drawsOn(
			'<div id="host"><a style="display:inline-block;padding:1em;background:#000;color:#fff">Book</a></div>'
		)
	).toBe( true );
	expect(
		await drawsOn(
			'<details id="host"><summary>Question</summary><p>Answer</p></details>'
		)
	).toBe( true );

	await drawsOn(
		'<style>p::first-letter{float:left;font-size:4em;line-height:.8}</style><p id="host">Once<br>upon<br>a time</p>'
	);
	await expect( page.locator( 'svg path' ) ).toHaveCount( 3 );
} );

test( 'a painted effect that is dragged previews as a pull', async ( {
	page,
} ) => {
	await open( page, '<p id="host">Drag me</p>' );
	const { x } = await boxOf( page, '#host' );
	await page.evaluate( () => {
		const { effects, preview, resolveLayers } = window.lib;
		window.controls = preview(
			document.getElementById( 'host' ),
			resolveLayers(
				[ { effect: 'highlight', trigger: 'drag' } ],
				effects
			)
		);
		window.controls.pause();
	} );
	await seek( page, 0.5 );
	expect( ( await boxOf( page, '#host' ) ).x ).toBeGreaterThan( x + 20 );
} );
