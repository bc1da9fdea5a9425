/* global splitText */
const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );
const { show } = require( './page' );

const PICTURE = `<img alt="" width="20" height="20" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Cpath d='M0 0h20v20z'/%3E%3C/svg%3E">`;
const RICH = `<h2 id="t" style="line-height:.9">Ågjpqy Ấ <mark>so bright</mark> <code style="background:#eee;border:1px solid">a b</code> <u><b>under</b> <i>it</i></u> ${ PICTURE }
	<span style="background:linear-gradient(red,blue) text;color:#0000">glow</span></h2>`;

test( 'gives each level its classes, tag, styles, callback and indexes', async ( {
	page,
} ) => {
	await show( page, '<p id="t">To be</p>', '.letter{color:rgb(9,9,9)}' );
	const found = await page.evaluate( () => {
		const places = [];
		const { chars, words } = splitText( '#t', {
			type: 'chars,words',
			chars: {
				className: 'letter small',
				numbered: true,
				indexes: true,
				each: ( _, place ) => places.push( place ),
			},
			words: {
				tag: 'span',
				style: { opacity: 0.5, transformOrigin: 'top', '--own': 3 },
			},
		} );
		const style = window.getComputedStyle( chars[ 2 ] );
		return {
			className: chars[ 2 ].className,
			data: { ...chars[ 2 ].dataset },
			styles: [
				style.color,
				...[ '--char-index', '--char-count-in-parent', '--own' ].map(
					( name ) => style.getPropertyValue( name )
				),
			],
			word: [
				words[ 1 ].localName,
				words[ 1 ].style.opacity,
				words[ 1 ].style.position,
			],
			place: places[ 3 ],
		};
	} );
	expect( found ).toEqual( {
		className: 'letter small letter-3',
		data: {
			charIndex: '2',
			charCount: '4',
			charIndexInParent: '0',
			charCountInParent: '2',
		},
		styles: [ 'rgb(9, 9, 9)', '2', '2', '3' ],
		word: [ 'span', '0.5', 'absolute' ],
		place: { index: 3, count: 4, indexInParent: 1, countInParent: 2 },
	} );
} );

test( 'a piece takes its highlight, line and image with it, out of its mask', async ( {
	page,
} ) => {
	await show( page, RICH );
	const shot = () =>
		page.screenshot( { clip: { x: 0, y: 0, width: 900, height: 130 } } );
	await page.evaluate( () => ( document.body.style.opacity = 0 ) );
	const blank = await shot();
	await page.evaluate( () => ( document.body.style.opacity = '' ) );
	for ( const type of [ 'chars', 'words', 'lines' ] ) {
		await page.evaluate( ( unit ) => {
			splitText( '#t', {
				type: unit,
				mask: true,
				[ unit ]: { style: { transform: 'translateY(100%)' } },
			} );
		}, type );
		expect( ( await shot() ).equals( blank ), type ).toBe( true );
	}
} );

test( 'a second copy rolls into the place of the first', async ( { page } ) => {
	await show( page, '<p id="t">Roll over</p>' );
	const [ before, after, masked ] = await page.evaluate( () => {
		const { words, copies, masks } = splitText( '#t', {
			type: 'words',
			copy: true,
		} );
		const places = ( pieces ) =>
			pieces.map( ( piece ) => [
				piece.textContent,
				Math.round( piece.getBoundingClientRect().y ),
			] );
		const start = places( words );
		copies.words.forEach(
			( copy ) => ( copy.style.transform = 'translateY(-100%)' )
		);
		return [
			start,
			places( copies.words ),
			masks.words.every( ( mask, i ) =>
				mask.contains( copies.words[ i ] )
			),
		];
	} );
	expect( after ).toEqual( before );
	expect( masked ).toBe( true );
} );

test( 'pieces follow the host when it moves or scrolls, and make no scrollbar', async ( {
	page,
} ) => {
	await show(
		page,
		'<div id="box" style="height:60px;overflow:auto"><p id="t">Stay<br>with<br>the<br>text</p></div>'
	);
	expect(
		await page.evaluate( () => {
			const [ box, host ] = document.querySelectorAll( '#box,#t' );
			const { words } = splitText( host, { type: 'words' } );
			const range = document.createRange();
			range.selectNode( host.firstChild );
			box.before( document.createElement( 'hr' ) );
			box.scrollTop = 30;
			host.style.translate = '-9px 4px';
			words[ 1 ].style.translate = '3000px';
			const [ real, drawn ] = [ range, words[ 0 ] ].map( ( source ) =>
				source.getBoundingClientRect()
			);
			return [
				drawn.x - real.x,
				drawn.y - real.y,
				box.scrollWidth - box.clientWidth,
			];
		} )
	).toEqual( [ 0, 0, 0 ] );
} );

test( 'with a mount, nothing in or on the host is touched', async ( {
	page,
} ) => {
	await show(
		page,
		'<div id="mount" style="margin:33px"></div><p id="t" contenteditable style="scale:.8">Edit <b>me</b></p>'
	);
	await addBundle( page, 'shared-core/src/text/measure.ts', 'measuring' );
	await addBundle( page, 'shared-core/src/text/draw.ts', 'drawing' );
	await addBundle( page, 'shared-core/src/text/typography/index.ts', 'rich' );
	expect(
		await page.evaluate( () => {
			const [ mount, host ] = document.querySelectorAll( '#mount,#t' );
			const edits = new window.MutationObserver( () => {} );
			edits.observe( host, {
				subtree: true,
				childList: true,
				attributes: true,
			} );
			const bold = host.lastChild;
			const fill = () =>
				window.getComputedStyle( bold ).webkitTextFillColor;
			const cut = window.drawing.drawText(
				window.measuring.measureText( host, {
					units: [ 'words' ],
					mount,
					typography: window.rich.typography,
				} )
			);
			const [ real, drawn ] = [ bold, cut.words[ 1 ] ].map( ( source ) =>
				source.getBoundingClientRect()
			);
			const during = fill();
			cut.revert();
			return [
				Math.hypot( drawn.x - real.x, drawn.y - real.y ) < 0.1,
				during,
				fill(),
				edits.takeRecords().length,
				mount.innerHTML,
			];
		} )
	).toEqual( [ true, 'rgba(0, 0, 0, 0)', 'rgb(0, 0, 0)', 0, '' ] );
} );

test( 'works under a strict content security policy, and prints the real text', async ( {
	page,
} ) => {
	await show( page, RICH );
	await page.evaluate( () => {
		window.violations = 0;
		document.addEventListener(
			'securitypolicyviolation',
			() => window.violations++
		);
		document.head.append(
			Object.assign( document.createElement( 'meta' ), {
				httpEquiv: 'Content-Security-Policy',
				content: "style-src 'none'; require-trusted-types-for 'script'",
			} )
		);
		window.split = splitText( '#t', { mask: true } );
		return window.nextFrames();
	} );
	const state = () =>
		page.evaluate( () => [
			window.getComputedStyle( document.querySelector( 'mark' ) )
				.webkitTextFillColor,
			window.split.chars[ 1 ].offsetWidth > 0,
			window.violations,
		] );
	expect( await state() ).toEqual( [ 'rgba(0, 0, 0, 0)', true, 0 ] );
	await page.emulateMedia( { media: 'print' } );
	expect( await state() ).toEqual( [ 'rgb(0, 0, 0)', false, 0 ] );
} );
