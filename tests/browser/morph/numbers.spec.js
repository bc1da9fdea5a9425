/* global start, morph, host, seek, land, shown */
const { compareInk } = require( '../../support/ink' );
const { flattenPoses } = require( '../../support/flatten-poses' );
const { test, expect } = require( './stage' );

const AREA = { x: 0, y: 0, width: 700, height: 130 };
const BY_CLICK = { trigger: 'click', button: false };

/** The faces on each wheel, from first to last. */
const wheels = ( page ) => page.locator( '[data-works]' ).allTextContents();

async function unmatched( page, wanted, found ) {
	const [ counts ] = await compareInk( page, wanted, found, [ AREA ] );
	return counts.unmatched / counts.ink;
}

test( 'an odometer turns each digit by its place value, in its own script', async ( {
	page,
} ) => {
	for ( const [ phrases, digitPath, faces ] of [
		[ [ '€9', '€129.50' ], 'counting', [ '01', '012', '012345', '0' ] ],
		[ [ '1.249,5', '1.251,5' ], 'counting', [ '45', '901' ] ],
		[ [ '12 000+', '11 900+' ], 'counting', [ '21', '09' ] ],
		[ [ '٣٤١', '٣٤٩' ], 'counting', [ '١٢٣٤٥٦٧٨٩' ] ],
		[ [ '٣٤١', '٣٤٩' ], 'short', [ '١٠٩' ] ],
	] ) {
		await page.evaluate(
			async ( all ) => {
				await start( ...all );
				morph.next();
				seek( 0.5 );
			},
			[ phrases, { ...BY_CLICK, style: 'odometer', digitPath } ]
		);
		expect.soft( await wheels( page ), phrases.join() ).toEqual( faces );
	}
} );

for ( const style of [ 'odometer', 'split-flap' ] ) {
	test( `${ style } goes from one real number to the other`, async ( {
		page,
	} ) => {
		for ( const [ phrases, css ] of [
			[ [ '€9', '€129.50' ], 'text-align:center' ],
			[ [ '<b>1.250,5</b> km', '−7 km 🎉' ], '' ],
			[ [ '٩٩ ريال', '٣٤٥ دينار' ], 'direction:rtl' ],
		] ) {
			const shoot = async ( action, argument ) => {
				await page.evaluate( action, argument );
				return page.screenshot();
			};
			const setUp = [
				phrases,
				{ ...BY_CLICK, style, after: ' now' },
				css,
			];
			const before = await shoot( ( all ) => start( ...all ), setUp );
			await page.evaluate( () => {
				morph.next();
				seek( 0 );
			} );
			const first = await shoot( flattenPoses );
			await page.evaluate( async ( all ) => {
				await start( ...all );
				morph.next();
				seek( 0.9999 );
			}, setUp );
			const last = await shoot( flattenPoses );
			const after = await shoot( () => land() );
			expect
				.soft( await unmatched( page, before, first ), phrases[ 0 ] )
				.toBeLessThan( 0.02 );
			expect
				.soft( await unmatched( page, after, last ), phrases[ 1 ] )
				.toBeLessThan( 0.02 );
		}
	} );
}

test( 'a new number carries on from where the wheels are', async ( {
	page,
} ) => {
	await page.evaluate(
		async ( options ) => {
			await start( [ '$10', '$118', '$119' ], options );
			morph.next();
			seek( 0.55 );
		},
		{ ...BY_CLICK, style: 'odometer', easing: 'linear', stagger: 0 }
	);
	const caught = await page.screenshot();
	await page.evaluate( () => {
		morph.next();
		seek( 0 );
	} );
	expect( ( await wheels( page ) ).at( -1 ) ).toBe( '456789' );
	expect(
		await unmatched( page, caught, await page.screenshot() )
	).toBeLessThan( 0.05 );
	expect(
		await page.evaluate( async () => {
			await land();
			return [ shown(), host.querySelector( '[data-works]' ) ];
		} )
	).toEqual( [ '$119', null ] );
} );
