/* global splitText */
const { test, expect } = require( '@playwright/test' );
const { show } = require( './page' );

const WORDS = [
	...'a office AVATAR well-known 12:30 (so) “quoted.” Next? e\u0301te\u0301 hy\xadphen\xadat\xaded x\xa0y 👨‍👩‍👧‍👦 🇯🇵👋🏽'.split(
		' '
	),
	...'שלום مرحبا السلام क्षेत्र ยินดีต้อนรับ 「晴れ」です。 R&amp;D'.split(
		' '
	),
];
const GAPS = [ ' ', ' ', ' ', '', '  ', '\n', '<br>' ];
const TAGS = [
	'b',
	'em',
	'a href="#"',
	'mark',
	'code',
	'sup',
	's',
	'small',
	'div',
	'span hidden',
	'span dir="rtl"',
];
const STYLES = [
	'',
	'text-align:justify',
	'direction:rtl',
	'white-space:pre-wrap',
	'line-height:.9',
	'overflow-wrap:anywhere',
	'rotate:30deg',
];

/** The same markup for the same seed. Every third keeps to plain text, which takes a path of its own. */
function randomText( seed ) {
	let state = seed * 7919;
	const below = ( limit ) =>
		( state = ( state * 48271 ) % 2147483647 ) % limit;
	const plain = seed % 3 === 0;
	const pick = ( list, few = list.length ) =>
		list[ below( plain ? few : list.length ) ];
	const phrase = ( depth ) =>
		Array.from( { length: 1 + below( 5 ) }, () => {
			const tag = depth && ! below( 3 ) && pick( TAGS, 2 );
			return (
				( tag
					? `<${ tag }>${ phrase( depth - 1 ) }</${ tag.split( ' ' )[ 0 ] }>`
					: pick( WORDS, 4 ) ) + pick( GAPS )
			);
		} ).join( '' );
	return `<div style="width:${ 90 + below( 400 ) }px;${ pick( STYLES, 1 ) }">${ phrase( 3 ) }</div>`;
}

/** Runs in the page, and returns what is wrong. */
function check( html ) {
	const main = document.querySelector( 'main' );
	main.innerHTML = html;
	const host = main.firstChild;
	const markup = main.innerHTML;
	const nodesNow = () => {
		const walker = document.createTreeWalker( host );
		const found = [];
		while ( walker.nextNode() ) {
			found.push( walker.currentNode );
		}
		return found;
	};
	const nodes = nodesNow();
	const segmenter = new Intl.Segmenter();
	const graphemes = ( text ) =>
		[ ...segmenter.segment( text ) ]
			.map( ( part ) => part.segment )
			.filter( ( part ) => /[^\s\xad]/.test( part ) );
	const visible = nodes
		.filter(
			( node ) =>
				node.nodeType === 3 &&
				! node.parentElement.closest( '[hidden]' )
		)
		.flatMap( ( node ) => graphemes( node.data ) )
		.join( '|' );
	const faults = [];
	for ( const type of [
		'chars',
		'words',
		'lines',
		'sentences',
		'chars,words,lines,sentences',
	] ) {
		const split = splitText( host, { type } );
		for ( const unit of type.split( ',' ) ) {
			const drawn = split[ unit ]
				.flatMap( ( piece ) => graphemes( piece.textContent ) )
				.join( '|' );
			if ( drawn !== visible ) {
				faults.push(
					`${ unit } of ${ type }: ${ drawn } is not ${ visible }`
				);
			}
		}
		split.revert();
		if (
			main.innerHTML !== markup ||
			nodesNow().some( ( node, i ) => node !== nodes[ i ] )
		) {
			faults.push( `${ type }: revert is not exact` );
		}
	}
	return faults;
}

test( 'every visible grapheme is in exactly one piece, in order, and revert is exact', async ( {
	page,
} ) => {
	await show( page, '' );
	for ( let seed = 1; seed <= 120; seed++ ) {
		const html = randomText( seed );
		expect(
			await page.evaluate( check, html ),
			`seed ${ seed }: ${ html }`
		).toEqual( [] );
	}
} );
