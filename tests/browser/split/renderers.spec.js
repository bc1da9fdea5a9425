// A page draws its pieces in a shadow root, where the library draws them in the open.
const { bundle } = require( '../../support/bundle' );
const { compareInk } = require( '../../support/ink' );
const { test, expect, block, SLOW } = require( '../engine/stage' );

const { effects } = new Function(
	`${ bundle( 'shared-core/src/effects/catalogue.ts' ) }; return lib;`
)();

/** One effect for each painter and each cutout. */
const NAMES = Object.values(
	Object.fromEntries(
		Object.entries( effects )
			.reverse()
			.map( ( [ name, { painter, defaults } ] ) => [
				painter ?? defaults?.cutout,
				name,
			] )
	)
);

const CSS =
	'<style>body{display:grid;grid-template-columns:repeat(6,200px)}</style>';
const TEXT = 'Over 480 boats';
const layerOf = ( effect ) => ( {
	effect,
	unit: 'words',
	trigger: 'load',
	duration: SLOW,
} );

test( 'every renderer draws words on a page as it does in the library', async ( {
	stage,
	page,
} ) => {
	const markup =
		CSS +
		NAMES.map( ( name ) => block( name, layerOf( name ), TEXT ) ).join(
			''
		);
	const shootMidway = async () => {
		await expect( page.locator( 'letterplay-layer' ) ).toHaveCount(
			NAMES.length
		);
		await stage.seek( SLOW / 4 );
		return page.screenshot();
	};
	await stage.open( markup );
	const onPage = await shootMidway();

	await stage.openLibrary( markup.replaceAll( 'letterplay-wait', '' ) );
	const boxes = await page.evaluate(
		( layers ) =>
			layers.map( ( layer ) => {
				window.Letterplay.animate( window.$( layer.effect ), layer );
				return window
					.$( layer.effect )
					.getBoundingClientRect()
					.toJSON();
			} ),
		NAMES.map( layerOf )
	);
	const counts = await compareInk( page, await shootMidway(), onPage, boxes );
	expect( NAMES ).toContain( 'panel-right' );
	expect(
		NAMES.filter(
			( _, index ) =>
				counts[ index ].ink === 0 || counts[ index ].unmatched > 0
		)
	).toEqual( [] );
} );
