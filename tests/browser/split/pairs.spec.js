/* global splitText */
const { test, expect } = require( '@playwright/test' );
const { PROSE } = require( '../../support/prose' );
const { show } = require( './page' );

/** Splits every paragraph, and compares each piece with the box that the browser gives for its text. */
const splitAndCompare = ( page ) =>
	page.evaluate( () => {
		let reads = 0;
		const { getClientRects } = Range.prototype;
		Range.prototype.getClientRects = function () {
			reads++;
			return getClientRects.call( this );
		};
		const { chars } = splitText( 'p', { type: 'chars' } );
		const range = document.createRange();
		const misses = chars.map( ( element ) => {
			const { node, offset, text } = element.piece;
			range.setStart( node, offset );
			range.setEnd( node, offset + text.length );
			const real = [ ...getClientRects.call( range ) ].at( -1 );
			const drawn = element.getBoundingClientRect();
			return Math.max(
				...[ 'x', 'y', 'width' ].map( ( key ) =>
					Math.abs( real[ key ] - drawn[ key ] )
				)
			);
		} );
		return {
			readsPerPiece: reads / chars.length,
			worst: Math.max( ...misses ),
			texts: chars.map( ( { textContent } ) => textContent ),
		};
	} );

for ( const css of [
	'font:20px Inter',
	'font:31.3px Lato;letter-spacing:-.02em',
	'font:23px "EB Garamond"',
	'font:bold 17px "DejaVu Serif";text-transform:uppercase',
	'font:40px Inter;width:150px;overflow-wrap:anywhere',
] ) {
	test( `places each letter of a long text where the browser did, in ${ css }`, async ( {
		page,
	} ) => {
		await show( page, `<p style='${ css }'>${ PROSE }</p>` );
		const { worst, texts } = await splitAndCompare( page );
		expect( texts.join( '' ) ).toBe( PROSE.replace( /\s/g, '' ) );
		expect( worst ).toBeLessThan( 0.1 );
	} );
}

test( 'does not ask the browser for every letter of a long text', async ( {
	page,
} ) => {
	await show( page, `<p style="font:20px Inter">${ PROSE }</p>` );
	const { readsPerPiece } = await splitAndCompare( page );
	expect( readsPerPiece ).toBeLessThan( 0.6 );
} );

test( 'does not carry widths over to the same words in another look', async ( {
	page,
} ) => {
	const words = 'AVATAR Way fine office To';
	await show(
		page,
		[
			'',
			'font-kerning:none',
			'font-variation-settings:"wght" 800',
			'font-size-adjust:.6',
			'text-rendering:optimizeSpeed',
		]
			.map(
				( css ) =>
					`<p style='font:40px Lato;${ css }'>${ words } <b>${ words }</b> ${ words }</p>`
			)
			.join( '' )
	);
	expect( ( await splitAndCompare( page ) ).worst ).toBeLessThan( 0.1 );
} );

test( 'keeps a ligature whole each time that it comes', async ( { page } ) => {
	await show( page, '<p style="font:40px Lato">if it fit if it fit fit</p>' );
	const { texts } = await splitAndCompare( page );
	expect( texts.filter( ( text ) => text === 'fi' ) ).toHaveLength( 3 );
} );

test( 'tells fonts apart when the computed font is empty', async ( {
	page,
} ) => {
	await show(
		page,
		[ 'Inter', 'DejaVu Sans' ]
			.map(
				( family ) =>
					`<p style='font:18px "${ family }";font-optical-sizing:none'>licenses Public</p>`
			)
			.join( '' )
	);
	expect( ( await splitAndCompare( page ) ).worst ).toBeLessThan( 0.1 );
} );

test( 'cuts a word the same, whatever came before it', async ( { page } ) => {
	for ( const [ font, before, word ] of [
		[
			'italic 19px "EB Garamond"',
			'Foundation, distribute copies program,',
			'gratis',
		],
		[ '13px Lato', 'can propagate modification,', 'propagation' ],
		[ '48px "Noto Sans"', 'off fl', 'ffl' ],
	] ) {
		await show( page, `<p style='font:${ font }'>${ word }</p>` );
		const { texts: alone } = await splitAndCompare( page );
		await show(
			page,
			`<p style='font:${ font }'>${ before } ${ word }</p>`
		);
		const { texts, worst } = await splitAndCompare( page );
		expect( texts.slice( -alone.length ), font ).toEqual( alone );
		expect( worst, font ).toBeLessThan( 0.1 );
	}
} );
