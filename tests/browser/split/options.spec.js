/* global splitText, texts */
const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );
const { show } = require( './page' );

test( 'takes a test for what to ignore, and a segmenter for a level', async ( {
	page,
} ) => {
	await show(
		page,
		'<p id="a">Move <i data-still>not</i> <i>these</i></p><p id="b">chata (well-made) it</p>'
	);
	expect(
		await page.evaluate( () => {
			const cut = ( type, segmenter ) =>
				texts(
					splitText( '#b', { type, [ type ]: { segmenter } } )[ type ]
				);
			const found = [
				texts(
					splitText( '#a', {
						ignore: ( element ) => 'still' in element.dataset,
					} ).words
				),
				cut(
					'words',
					new Intl.Segmenter( 'en', { granularity: 'word' } )
				),
				cut( 'words', () => [ 'cha', 'ta', '(well-made) it' ] ),
				cut( 'chars', ( text ) => text.match( /ch|./g ) ).slice( 0, 3 ),
				cut( 'sentences', ( text ) => text.split( /(?=\()/ ) ),
			];
			try {
				cut( 'words', () => [ 'other' ] );
			} catch ( { name } ) {
				found.push( name, document.getElementById( 'b' ).outerHTML );
			}
			return found;
		} )
	).toEqual( [
		[ 'Move', 'these' ],
		[ 'chata', '(well-', 'made)', 'it' ],
		[ 'cha', 'ta', '(well-made) it' ],
		[ 'ch', 'a', 't' ],
		[ 'chata', '(well-made) it' ],
		'TypeError',
		'<p id="b">chata (well-made) it</p>',
	] );
} );

test( 'gives masks a class and styles, and puts copies on any side', async ( {
	page,
} ) => {
	await show( page, '<p>Roll over</p>', '.frame{background:rgb(1,2,3)}' );
	const found = await page.evaluate( () =>
		[ undefined, 'top', 'left', 'right' ].map( ( copySide ) => {
			const split = splitText( 'p', {
				type: 'words',
				copy: true,
				copySide,
				masks: { className: 'frame', style: { borderRadius: '4px' } },
			} );
			split.resplit();
			const { backgroundColor, borderRadius } = getComputedStyle(
				split.masks.words[ 1 ]
			);
			const word = split.words[ 1 ].getBoundingClientRect();
			const copy = split.copies.words[ 1 ].getBoundingClientRect();
			return [
				backgroundColor,
				borderRadius,
				Math.round( ( copy.x - word.x ) / word.width ),
				Math.round( ( copy.y - word.y ) / word.height ),
			].join();
		} )
	);
	expect( found ).toEqual(
		[ '0,1', '0,-1', '-1,0', '1,0' ].map(
			( shift ) => `rgb(1, 2, 3),4px,${ shift }`
		)
	);
} );

test( 'cuts an element’s markup by the lines that the page shows', async ( {
	page,
} ) => {
	await show( page, '<p style="width:5em">one <b>two three</b> four</p>' );
	await addBundle( page, 'shared-core/src/text/rich-text/index.ts' );
	expect(
		await page.$eval( 'p', ( element ) =>
			window.lib.chunk( element, 1, { unit: 'lines' } )
		)
	).toEqual( [ 'one <b>two</b>', '<b>three</b> four' ] );
} );
