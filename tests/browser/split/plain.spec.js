const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );
const hard = require( './cases/hard' );
const { show } = require( './page' );

test( 'Latin headings with digits and signs need no typography script', async ( {
	page,
} ) => {
	// The pixel suite shows that these are drawn truly.
	const cases = hard.filter( ( { name } ) =>
		/^(signs-by-.*|signs-in-capitals|symbols|contextual-alternates)$/.test(
			name
		)
	);
	await show( page, cases.map( ( { html } ) => html ).join( '' ) );
	await addBundle( page, 'shared-core/src/text/plain.ts' );
	expect(
		await page.$$eval( 'h2', ( headings ) =>
			headings.map( ( heading ) => window.lib.isPlain( heading ) )
		)
	).toEqual( [ true, true, true, true, true ] );
} );

test( 'a browser without Intl.Segmenter still cuts whole graphemes, and sentences', async ( {
	page,
} ) => {
	await page.evaluate( () => delete Intl.Segmenter );
	await show(
		page,
		`<p id="a">e\u0301👨‍👩‍👧‍👦🇯🇵🇫🇷👋🏽1️⃣</p>
		<p id="b">It cost 3.50, e.g. today. “Was it?” Yes! 晴れ。雨</p>
		<p id="c" lang="ja">今日は「晴れ」です</p>
		<p id="d">क्षेत्र</p>`
	);
	expect(
		await page.evaluate( () => [
			typeof Intl.Segmenter,
			...Object.entries( {
				a: 'chars',
				b: 'sentences',
				c: 'words',
				d: 'chars',
			} ).map( ( [ id, type ] ) =>
				window.texts( window.splitText( `#${ id }`, { type } )[ type ] )
			),
		] )
	).toEqual( [
		'undefined',
		[ 'e\u0301', '👨‍👩‍👧‍👦', '🇯🇵', '🇫🇷', '👋🏽', '1️⃣' ],
		[ 'It cost 3.50, e.g. today.', '“Was it?”', 'Yes!', '晴れ。', '雨' ],
		[ '今日は', '「晴れ」', 'です' ],
		[ 'क्षे', 'त्र' ],
	] );
} );
