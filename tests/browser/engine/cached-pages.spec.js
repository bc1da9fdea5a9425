// Pages that a cache stored under an earlier release.
const { existsSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { test, expect } = require( '@playwright/test' );
const { watchContent } = require( '../../support/shown-content' );

const ROOT = join( __dirname, '../../..' );

const builtFile = ( address ) =>
	join( ROOT, 'plugin', address.replace( /.*\/letterplay\//, '' ) );

for ( const name of [ 'reveal', 'split', 'mixed' ] ) {
	const markup = readFileSync(
		join( ROOT, `tests/fixtures/pages/1.0.0-${ name }.html` ),
		'utf8'
	);
	for ( const [ how, isServed ] of Object.entries( {
		'today’s scripts': () => true,
		'today’s core alone': ( path ) => path.endsWith( 'core.js' ),
		'no scripts': () => false,
	} ) ) {
		test( `a cached ${ name } page shows everything with ${ how }`, async ( {
			page,
		} ) => {
			const errors = [];
			page.on( 'pageerror', ( error ) => errors.push( error.message ) );
			await page.route( 'http://localhost/**', ( route ) => {
				const { pathname } = new URL( route.request().url() );
				if ( pathname === '/' ) {
					return route.fulfill( {
						contentType: 'text/html',
						body: markup,
					} );
				}
				const path = builtFile( pathname );
				return route.fulfill(
					existsSync( path ) && isServed( path )
						? { path }
						: { status: 404 }
				);
			} );
			await page.goto( 'http://localhost/' );
			const { checked, hidden } = await page.evaluate(
				watchContent,
				'main'
			);
			expect( { hidden, errors } ).toEqual( { hidden: [], errors: [] } );
			expect( checked ).toBeGreaterThan( 1 );
		} );
	}
}
