const isOurs = ( url ) =>
	! /^https?:\/\/(?!127\.0\.0\.1)|favicon\.ico$/.test( url );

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
			[
				...fromBrowser,
				...site
					.log()
					.slice( logStart )
					.split( /^(?=\[)/m ),
			].filter(
				( problem ) =>
					problem &&
					! allowed.some( ( pattern ) => pattern.test( problem ) )
			),
	};
}

module.exports = { collectProblems };
