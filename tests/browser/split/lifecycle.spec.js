/* global splitText, texts, nextFrames */
const { readFileSync } = require( 'node:fs' );
const { execFileSync } = require( 'node:child_process' );
const { test, expect } = require( '@playwright/test' );
const { show } = require( './page' );

const TEXT =
	'<p id="t">The ferry <a href="#x">leaves at dawn</a> every day</p>';

test( 'revert leaves the same nodes, their listeners, and no transition', async ( {
	page,
} ) => {
	await show( page, TEXT, 'a{transition:all 9s}' );
	expect(
		await page.evaluate( async () => {
			const host = document.getElementById( 't' );
			const [ before, nodes, calls ] = [
				host.outerHTML,
				[ ...host.childNodes ],
				[],
			];
			nodes[ 1 ].addEventListener( 'click', () => calls.push( 'click' ) );
			splitText( host, { onRevert: () => calls.push( 'replaced' ) } );
			const split = splitText( host, {
				onRevert: () => calls.push( 'revert' ),
			} );
			await nextFrames();
			split.revert();
			split.revert();
			nodes[ 1 ].click();
			return [
				host.outerHTML === before,
				nodes.every( ( node, i ) => node === host.childNodes[ i ] ),
				document.getAnimations().length,
				calls,
			];
		} )
	).toEqual( [ true, true, 0, [ 'replaced', 'revert', 'click' ] ] );
} );

test( 'reverts when what onSplit returned has ended, or a callback throws', async ( {
	page,
} ) => {
	await show( page, TEXT );
	expect(
		await page.evaluate( async () => {
			const drawn = async () => (
				await nextFrames(),
				!! document.querySelector(
					'letterplay-layer,[data-letterplay-split]'
				)
			 );
			const states = [];
			let animations;
			splitText( '#t', {
				onSplit: ( { words } ) =>
					( animations = words.map( ( word ) =>
						word.animate( { opacity: 0 }, 1e6 )
					) ),
			} );
			animations.shift().finish();
			states.push( await drawn() );
			animations.forEach( ( animation ) => animation.finish() );
			states.push( await drawn() );
			splitText( '#t', {
				onSplit: () => Promise.resolve(),
				revertOnEnd: false,
			} );
			states.push( await drawn() );
			splitText( '#t', { onSplit: () => Promise.reject( new Error() ) } );
			states.push( await drawn() );
			try {
				splitText( '#t', {
					chars: { each: ( piece ) => piece.no.such },
				} );
			} catch {
				states.push( await drawn() );
			}
			return states;
		} )
	).toEqual( [ true, false, true, false, false ] );
} );

test( 'a running animation keeps its place through a resize', async ( {
	page,
} ) => {
	const errors = [];
	await page.exposeFunction( 'report', ( message ) =>
		errors.push( message )
	);
	await show(
		page,
		TEXT + TEXT.replace( '"t"', '"u"' ),
		'.css{animation:fade 1000s paused}@keyframes fade{to{opacity:0}}'
	);
	const found = await page.evaluate( async () => {
		window.addEventListener( 'error', ( { message } ) =>
			window.report( message )
		);
		const calls = [];
		const hold = ( element ) => {
			const animation = element.animate( { opacity: 0 }, 1e6 );
			animation.pause();
			return animation;
		};
		const byLine = splitText( '#t', {
			type: 'lines',
			onSplit: ( { lines } ) => (
				calls.push( lines.length ),
				lines.map( hold )
			 ),
			onResplit: () => calls.push( 'resplit' ),
		} );
		const byWord = splitText( '#u', {
			type: 'words,lines',
			mask: 'words',
			words: { className: 'css' },
		} );
		const word = byWord.words.at( -1 );
		const { y } = word.piece.box;
		hold( word );
		document
			.getAnimations()
			.forEach( ( animation ) => ( animation.currentTime = 400 ) );
		await nextFrames();
		document.body.style.width = '300px';
		await nextFrames();
		await nextFrames();
		const times = ( element ) =>
			element
				.getAnimations()
				.map( ( animation ) => animation.currentTime );
		return {
			calls,
			lines: byLine.lines.map( times ),
			word: [
				byWord.words.at( -1 ) === word,
				byWord.lines[ 1 ].contains( word ),
				word.piece.box.y > y,
				times( word ),
			],
		};
	} );
	expect( found ).toEqual( {
		calls: [ 1, 2, 'resplit' ],
		lines: [ [ 400 ], [ 400 ] ],
		word: [ true, true, true, [ 400, 400 ] ],
	} );
	expect( errors ).toEqual( [] );
} );

test( 'follows a translation, a swapped emoji, and an element that comes into sight', async ( {
	page,
} ) => {
	await show( page, '<p id="t" hidden>Good day ⛵</p>' );
	expect(
		await page.evaluate( async () => {
			const host = document.getElementById( 't' );
			const split = splitText( host, { type: 'words' } );
			const seen = [];
			const look = async () => {
				await nextFrames();
				await nextFrames();
				seen.push(
					split.words.map( ( { piece } ) => piece.text ).join( '|' )
				);
			};
			await look();
			host.hidden = false;
			await look();
			seen.push( host.querySelector( 'letterplay-layer' ).translate );
			// Browsers translate by putting `font` elements in the place of text nodes.
			const font = Object.assign( document.createElement( 'font' ), {
				textContent: 'Guten Tag ⛵',
			} );
			host.firstChild.replaceWith( font );
			await look();
			font.firstChild.data = 'Guten Tag ';
			font.append(
				Object.assign( document.createElement( 'img' ), {
					width: 20,
					height: 20,
				} )
			);
			await look();
			return seen;
		} )
	).toEqual( [
		'',
		'Good|day|⛵',
		false,
		'Guten|Tag|⛵',
		'Guten|Tag|\ufffc',
	] );
} );

test( 'waits for fonts up to a limit, and splits again when they come', async ( {
	page,
} ) => {
	const file = execFileSync( 'fc-match', [
		'-f',
		'%{file}',
		'DejaVu Sans Mono',
	] );
	let arrive;
	const arrival = new Promise( ( resolve ) => ( arrive = resolve ) );
	await page.route( '**/late.ttf', async ( route ) => {
		await arrival;
		await route.fulfill( {
			body: readFileSync( file ),
			headers: { 'access-control-allow-origin': '*' },
		} );
	} );
	await show( page, '<p id="t">iiii</p><p id="u">iiii</p>' );
	const early = await page.evaluate( async () => {
		document.fonts.add(
			new window.FontFace( 'Late', 'url(http://localhost/late.ttf)', {
				display: 'swap',
			} )
		);
		document.body.style.fontFamily = 'Late, Inter';
		window.patient = splitText( '#t', {
			type: 'words',
			waitForFonts: 1e6,
		} );
		window.hasty = splitText( '#u', { type: 'words', waitForFonts: 1 } );
		await window.hasty.ready;
		return [
			texts( window.patient.words ),
			window.hasty.words[ 0 ].offsetWidth,
		];
	} );
	expect( early[ 0 ] ).toEqual( [] );
	arrive();
	const width = await page.evaluate( () =>
		window.patient.ready.then( () => window.patient.words[ 0 ].offsetWidth )
	);
	expect( width ).toBeGreaterThan( 2 * early[ 1 ] );
	await expect
		.poll( () =>
			page.evaluate( () => window.hasty.words[ 0 ].offsetWidth )
		)
		.toBe( width );
} );

test( 'pieces take a link’s hover colour, and lose it again', async ( {
	page,
} ) => {
	await show(
		page,
		'<ul><li><a href="#" style="color:inherit">Plain</a></li></ul><p><a href="#">Book</a></p>',
		'a{color:#00f;transition:color 60s}a:hover{color:#f00}'
	);
	await page.evaluate( async () => {
		window.resplits = 0;
		window.splitText( 'ul', { onResplit: () => window.resplits++ } );
		window.splitText( 'p', { type: 'words' } );
		await window.nextFrames();
	} );
	const piece = page.locator( 'p letterplay-piece' );
	await page.locator( 'p a' ).hover();
	await expect( piece ).toHaveCSS( 'color', 'rgb(255, 0, 0)' );
	await page.evaluate( () => window.nextFrames() );
	await page.mouse.move( 600, 600 );
	await expect( piece ).toHaveCSS( 'color', 'rgb(0, 0, 255)' );
	expect( await page.evaluate( () => window.resplits ) ).toBe( 0 );
} );

test( 'a drop cap has a mask of its own', async ( { page } ) => {
	await show(
		page,
		'<p>Once upon<br>a time</p>',
		'p::first-letter{float:left;font-size:3em;line-height:1}'
	);
	expect(
		await page.evaluate( () =>
			window.texts(
				window.splitText( 'p', { type: 'lines', mask: true } ).lines
			)
		)
	).toEqual( [ 'O', 'nce upon', 'a time' ] );
} );
