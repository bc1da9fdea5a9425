/**
 * Members of the player and of the splitter's job, which the front-end scripts
 * share and nothing else sees. Each is shortened by its place in this list, so
 * add only at the end: a cached script then still fits the others.
 * None may also name something of the DOM's, or a key of a data attribute.
 */
const SHARED = `
	subjects pending runs stops targets context siblings peers isStill waits
	timing build arm wait settle emit animations watchers compile onClear
	fragments ruler boxes boxesAt look begins sprites spaced room attach inspect
	collected located graphemes release maxPieces units box run css options destroy fine spread launch
`.match( /\w+/g );

const LETTERS = 'etrnaoislcdpuhmfgbvwkzjqETRNAOISLCDPUHMFGBVWKZJQ';

/** Options for esbuild. A trailing underscore marks a property as private to its bundle. */
export const shortNames = ( isFront ) =>
	isFront
		? {
				mangleProps: RegExp( `[^_]_$|^(${ SHARED.join( '|' ) })$` ),
				mangleCache: Object.fromEntries(
					SHARED.map( ( name, index ) => [ name, LETTERS[ index ] ] )
				),
			}
		: { mangleProps: /[^_]_$/ };
