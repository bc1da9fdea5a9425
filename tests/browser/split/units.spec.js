/* global splitText, texts */
const { test, expect } = require( '@playwright/test' );
const { show } = require( './page' );

const cut = ( page, selector, options ) =>
	page.evaluate(
		( [ target, settings ] ) => {
			const split = splitText( target, settings );
			const found = texts( split[ settings.type ] );
			split.revert();
			return found;
		},
		[ selector, options ]
	);

test( 'cuts each unit by the language of the text', async ( { page } ) => {
	await show(
		page,
		`<p id="a">Né e\u0301 👨‍👩‍👧‍👦🇯🇵</p>
		<p id="b">Un<b>believ</b>ably well-made:\n 1&nbsp;200&nbsp;€</p>
		<p id="c" lang="ja">今日は「晴れ」です。「港」へ</p>
		<p id="d" lang="th">ยินดีต้อนรับทุกท่าน</p>
		<p id="e">It cost 3.50 today. Was it\n<em>worth it? Yes</em>!</p>
		<h2 id="f" style="width:5em">one two three<br>x<sub>2</sub><sup>3</sup></h2>
		<ul id="g"><li>First item<li>Second<blockquote>said so</blockquote></ul>
		<p id="h" dir="rtl" style="width:8em">שלום New York עולמות יפים</p>
		<p id="i" style="font-family:Lato">fit</p>`
	);
	for ( const [ target, type, expected ] of [
		[ '#a', 'chars', [ 'N', 'é', 'e\u0301', '👨‍👩‍👧‍👦', '🇯🇵' ] ],
		[ '#b', 'words', [ 'Unbelievably', 'well-made:', '1\xa0200\xa0€' ] ],
		[
			'#c',
			'words',
			[ '今日', 'は', '「晴れ」', 'です。', '「港」', 'へ' ],
		],
		[ '#d', 'words', [ 'ยินดี', 'ต้อนรับ', 'ทุก', 'ท่าน' ] ],
		[
			'#e',
			'sentences',
			[ 'It cost 3.50 today.', 'Was it worth it?', 'Yes!' ],
		],
		[ '#f', 'lines', [ 'one two', 'three', 'x23' ] ],
		[ '#g', 'lines', [ 'First item', 'Second', 'said so' ] ],
		[ '#h', 'lines', [ 'שלום New York', 'עולמות יפים' ] ],
		[ '#i', 'chars', [ 'fi', 't' ] ],
	] ) {
		expect
			.soft( await cut( page, target, { type } ), target )
			.toEqual( expected );
	}
} );

test( 'nests the units asked for, and makes no others', async ( { page } ) => {
	await show( page, '<p id="t">Go on<br>up</p>' );
	expect(
		await page.evaluate( () => {
			const { chars, words, lines, sentences } = splitText( '#t', {
				type: [ 'chars', 'lines' ],
			} );
			return {
				others: words.length + sentences.length,
				lineOfChar: chars.map( ( char ) =>
					lines.indexOf( char.parentElement )
				),
				lines: texts( lines ),
			};
		} )
	).toEqual( {
		others: 0,
		lineOfChar: [ 0, 0, 0, 0, 1, 1 ],
		lines: [ 'Go on', 'up' ],
	} );
} );

test( 'takes a delimiter, elements to ignore and a text hook', async ( {
	page,
} ) => {
	await show(
		page,
		'<p id="t">red fox|blue jay; owl <i>still</i> <span class="letterplay-ignore">too</span></p>'
	);
	expect(
		await cut( page, '#t', { type: 'words', delimiter: '|', ignore: 'i' } )
	).toEqual( [ 'red fox|', 'blue jay; owl' ] );
	expect(
		await cut( page, '#t', {
			type: 'words',
			delimiter: /(\||;)/,
			ignore: 'i',
		} )
	).toEqual( [ 'red fox|', 'blue jay;', 'owl' ] );
	expect(
		await page.evaluate( () => {
			const host = document.getElementById( 't' );
			const before = host.innerHTML;
			const split = splitText( host, {
				type: 'words',
				ignore: [ host.querySelector( 'i' ) ],
				prepareText: ( text ) => text.replace( /[|;]|still/g, ' ' ),
			} );
			const fills = [ ...host.querySelectorAll( 'i,span' ) ].map(
				( kept ) => window.getComputedStyle( kept ).webkitTextFillColor
			);
			const words = texts( split.words );
			split.revert();
			return { words, fills, restored: host.innerHTML === before };
		} )
	).toEqual( {
		words: [ 'red', 'fox', 'blue', 'jay', 'owl' ],
		fills: [ 'rgb(0, 0, 0)', 'rgb(0, 0, 0)' ],
		restored: true,
	} );
} );

test( 'steps to larger units past a limit, and refuses too much text', async ( {
	page,
} ) => {
	await show(
		page,
		`<p id="t">one two<br>six ten</p><p id="big">${ 'word '.repeat( 20_001 ) }</p>`
	);
	expect(
		await cut( page, '#t', { type: 'chars', maxPieces: 12 } )
	).toHaveLength( 12 );
	expect( await cut( page, '#t', { type: 'chars', maxPieces: 4 } ) ).toEqual(
		[ 'one', 'two', 'six', 'ten' ]
	);
	expect( await cut( page, '#t', { type: 'chars', maxPieces: 3 } ) ).toEqual(
		[ 'one two', 'six ten' ]
	);
	const before = await page.content();
	await expect( cut( page, 'p', { type: 'words' } ) ).rejects.toThrow(
		/RangeError.*limit is 100000/
	);
	await expect( cut( page, '#t', { type: 'letters' } ) ).rejects.toThrow(
		/"letters" is not a unit/
	);
	expect( await page.content() ).toBe( before );
} );

test( 'leaves empty, hidden, detached and missing elements alone', async ( {
	page,
} ) => {
	await show(
		page,
		'<p></p><p> </p><p hidden>Gone</p><div hidden><p><mark>Deep</mark></p></div>'
	);
	const before = await page.content();
	expect(
		await page.evaluate( () =>
			[
				'p',
				'#none',
				null,
				Object.assign( document.createElement( 'p' ), {
					textContent: 'Loose',
				} ),
			].map( ( target ) => splitText( target ).chars.length )
		)
	).toEqual( [ 0, 0, 0, 0 ] );
	expect( await page.content() ).toBe( before );
} );

test( 'reads all of a list before it writes to any', async ( { page } ) => {
	await show( page, '<p>One</p><p><mark>Two</mark></p><p>Six</p>' );
	expect(
		await page.evaluate( () => {
			const { getClientRects } = window.Range.prototype;
			const drawnAtRead = new Set();
			window.Range.prototype.getClientRects = function () {
				drawnAtRead.add(
					document.querySelectorAll( 'letterplay-layer' ).length
				);
				return getClientRects.call( this );
			};
			return [
				texts( splitText( 'p', { type: 'words' } ).words ),
				[ ...drawnAtRead ],
			];
		} )
	).toEqual( [ [ 'One', 'Two', 'Six' ], [ 0 ] ] );
} );
