import { minify } from 'terser';
import { gzippedSize } from '../lib/gzipped-size.mjs';

const LOWER = 'tenroaislcdpuhmfgybwvkxjqz';
const LETTERS = LOWER + LOWER.toUpperCase();

/** How many of the first letters to keep for parameters and local variables. The best number varies. */
const KEPT = [ 3, 4, 5, 6 ];

const OPTIONS = { passes: 6, unsafe_arrows: true, hoist_funs: true };

/** The body of a classic script that is one function. */
const WRAPPED = /^\(\(\)=>\{(.*)\}\)\(\);\s*$/s;

function namesFrom( letters ) {
	const get = ( index ) =>
		( index < letters.length
			? ''
			: get( Math.floor( index / letters.length ) - 1 ) ) +
		letters[ index % letters.length ];
	return { get };
}

async function rename( code, letters, toplevel ) {
	const mangle = { toplevel, nth_identifier: namesFrom( letters ) };
	return ( await minify( code, { ecma: 2022, compress: false, mangle } ) )
		.code;
}

/** With no outer name in their way, all functions get the same parameters, and that compresses better. */
async function withLikeLocals( body, kept ) {
	const outer = await rename( body, LETTERS.slice( kept ), true );
	const inner = await rename( outer, LETTERS, false );
	return `(()=>{${ inner.replace( /;$/, '' ) }})();`;
}

/** The form of an already minified script that is smallest once gzipped. */
export async function smallest( code, isModule ) {
	// Never `toplevel` for a classic script: it unwraps the function, and the names become global.
	const { code: tighter } = await minify( code, {
		ecma: 2022,
		module: isModule,
		compress: OPTIONS,
	} );
	const body = WRAPPED.exec( tighter )?.[ 1 ];
	return [
		code,
		tighter,
		...( await Promise.all(
			( body ? KEPT : [] ).map( ( kept ) => withLikeLocals( body, kept ) )
		) ),
	].reduce( ( best, next ) =>
		gzippedSize( next ) < gzippedSize( best ) ? next : best
	);
}
