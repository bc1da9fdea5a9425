/** Runs every named step, even after one fails, and throws at the end if any did. */
export async function runSteps( steps ) {
	const failed = [];
	for ( const [ name, step ] of steps ) {
		console.log( `\n▸ ${ name }` );
		try {
			await step();
		} catch ( error ) {
			console.error( error.message );
			failed.push( name );
		}
	}
	if ( failed.length ) {
		throw new Error( `Failed: ${ failed.join( ', ' ) }` );
	}
}
