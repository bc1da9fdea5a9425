const { readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

/** From Twenty Twenty-Four: one with weight and slant, and one with weight and width. */
const FILES = {
	Slanting: 'inter/Inter-VariableFont_slnt,wght.woff2',
	Widening: 'instrument-sans/InstrumentSans-VariableFont_wdth,wght.woff2',
};

/** A style element that offers both, by those names. */
async function variableFonts() {
	const { findWordPress } = await import( '../../bin/wordpress/source.mjs' );
	const folder = join(
		await findWordPress( 'latest' ),
		'wp-content/themes/twentytwentyfour/assets/fonts'
	);
	const faces = Object.entries( FILES ).map( ( [ name, file ] ) => {
		const data = readFileSync( join( folder, file ), 'base64' );
		return `@font-face{font-family:${ name };font-weight:100 900;src:url(data:font/woff2;base64,${ data })}`;
	} );
	return `<style>${ faces.join( '' ) }</style>`;
}

module.exports = { variableFonts };
