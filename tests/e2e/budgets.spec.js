const { readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { weighPages } = require( '../support/page-weight' );
const { test, expect } = require( '../support/wordpress' );

for ( const theme of [ 'twentytwentyfive', 'classic' ] ) {
	test( `pages stay within their byte budgets in ${ theme }`, async ( {
		site,
		visitor,
		switchTheme,
	} ) => {
		await switchTheme( theme );
		const weights = await weighPages( site, visitor );
		console.log(
			weights
				.map( ( { name, bytes } ) => `${ name }: ${ bytes } B` )
				.join( '; ' )
		);
		const loaded = weights.flatMap( ( { parts } ) => Object.keys( parts ) );

		for ( const { name, budget, bytes, parts } of weights ) {
			const label = `${ name }: ${ JSON.stringify( parts ) }`;
			expect.soft( bytes, label ).toBeLessThanOrEqual( budget );
			// A sample that stopped animating would pass any budget.
			expect.soft( bytes > 0, label ).toBe( budget > 0 );
		}

		const neverLoaded = readdirSync(
			join( site.webRoot, 'wp-content/plugins/letterplay/build/front' )
		).filter(
			( file ) =>
				file.endsWith( '.js' ) &&
				! loaded.includes( `build/front/${ file }` )
		);
		// That one is printed inline. A new script needs a sample page.
		expect( neverLoaded ).toEqual( [ 'page-transitions.js' ] );
	} );
}
