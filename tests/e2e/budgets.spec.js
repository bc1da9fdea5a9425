const { readdirSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { scriptBudgets } = require( '../../package.json' );
const { weighPages } = require( '../support/page-weight' );
const { test, expect } = require( '../support/wordpress' );

const WEIGHED_AS_PAGES = [ 'core.js', 'split.js', 'letter-morph.js' ];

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

		for ( const { name, budget, bytes, parts } of weights ) {
			const label = `${ name }: ${ JSON.stringify( parts ) }`;
			expect.soft( bytes, label ).toBeLessThanOrEqual( budget );
			// A sample that stopped animating would pass any budget.
			expect.soft( bytes > 0, label ).toBe( budget > 0 );
		}
	} );
}

test( 'each further script stays within its budget', async () => {
	const { gzippedSize } = await import( '../../bin/lib/gzipped-size.mjs' );
	const folder = join( __dirname, '../../plugin/build/front' );
	const scripts = readdirSync( folder ).filter(
		( file ) =>
			file.endsWith( '.js' ) && ! WEIGHED_AS_PAGES.includes( file )
	);
	expect( scripts ).toContain( 'typography.js' );
	for ( const file of scripts ) {
		expect
			.soft( gzippedSize( readFileSync( join( folder, file ) ) ), file )
			.toBeLessThanOrEqual(
				scriptBudgets[ file ] ?? scriptBudgets[ 'any other' ]
			);
	}
} );
