const isOurs = ( url ) =>
	! /^https?:\/\/(?!127\.0\.0\.1)|favicon\.ico$/.test( url );

// What a new PHP says of old syntax in WordPress's own files, which no plugin can cause.
const CORE_SYNTAX =
	/Deprecated: +(Optional parameter|Non-canonical cast|Case statements).* in \S+\/wp-(includes|admin)\//;

/** The entries of a site's PHP log, from an offset on. */
const phpProblems = ( site, start = 0 ) =>
	site
		.log()
		.slice( start )
		.split( /^(?=\[)/m )
		.filter( ( entry ) => entry && ! CORE_SYNTAX.test( entry ) );

/** Collects what should never happen during a test: script errors, deprecations and PHP notices. */
function collectProblems( site ) {
	const logStart = site.log().length;
	const fromBrowser = [];
	const allowed = [];

	return {
		watch( context ) {
			context.on( 'weberror', ( event ) =>
				fromBrowser.push( `Uncaught ${ event.error().stack }` )
			);
			context.on( 'console', ( message ) => {
				const text = message.text();
				const { url } = message.location();
				const isSerious =
					message.type() === 'error' ||
					( message.type() === 'warning' &&
						/deprecated|block validation|letterplay/i.test(
							text
						) );
				if ( isSerious && isOurs( url ) ) {
					fromBrowser.push( `Console: ${ text } (${ url })` );
				}
			} );
		},

		/** Excuses the problems that a test causes on purpose. */
		allow: ( pattern ) => allowed.push( pattern ),

		list: () =>
			[ ...fromBrowser, ...phpProblems( site, logStart ) ].filter(
				( problem ) =>
					! allowed.some( ( pattern ) => pattern.test( problem ) )
			),
	};
}

module.exports = { collectProblems, phpProblems };
