const { readFileSync } = require( 'node:fs' );
const { resolve } = require( 'node:path' );

/** About 4,000 letters that do not repeat themselves: a stretch of the licence. */
const PROSE = readFileSync( resolve( __dirname, '../../LICENSE' ), 'utf8' )
	.replace( /[^a-z,.]+/gi, ' ' )
	.slice( 300, 5200 );

module.exports = { PROSE };
