const { test, expect } = require( '@playwright/test' );

const common = require( './cases/common.json' );
const hard = require( './cases/hard' );
const { VIEWPORT, checkCase, loadSplitter } = require( './fidelity' );

const named = ( pattern ) =>
	[ ...common, ...hard ].filter( ( { name } ) => pattern.test( name ) );

for ( const build of [ 'site', 'library' ] ) {
	test.describe( `text split by the ${ build } looks like unsplit text`, () => {
		let page;
		const faultsOf = async ( cases, options ) => {
			const faults = [];
			for ( const testCase of cases ) {
				faults.push(
					...( await checkCase( page, testCase, options ) )
				);
			}
			return faults.filter( ( { verdict } ) => verdict !== 'true' );
		};

		test.beforeAll( async () => {
			const { openEngine } = await import( '../../engines/open.mjs' );
			page = await openEngine( 'chromium', VIEWPORT );
			await page.goto( 'data:text/html,<!doctype html><body>' );
			await loadSplitter( page, build );
		} );
		test.afterAll( () => page.close() );

		test( 'in the common cases', async () => {
			test.slow();
			expect( await faultsOf( common ) ).toEqual( [] );
		} );

		test( 'in the hard cases', async () => {
			test.setTimeout( 600_000 );
			expect( await faultsOf( hard ) ).toEqual( [] );
		} );

		test( 'in masks, which cut no accent, descender, shadow or highlight', async () => {
			const cases = named(
				/^(tight-lines|combining-marks|italic-overhang|text-shadow|stroke|urdu|thai|tibetan|key-cap|theme-link|low-underline|wavy-underline|emphasis-marks|ruby|vertical)$/
			);
			expect( await faultsOf( cases, { mask: true } ) ).toEqual( [] );
		} );
	} );
}
