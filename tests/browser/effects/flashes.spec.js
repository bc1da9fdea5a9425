const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );

/** Runs in the page. A flash is a change of a tenth or more, and the change back. */
async function mostFlashesInASecond( options ) {
	const STEP = 25;
	const host = document.querySelector( 'p' );
	const controls = await window.lib.started( host, options );
	const target = host.querySelector( 'letterplay-piece' ) ?? host;

	// How much ink shows: its strength, the part that is not clipped, and the size.
	function ink() {
		const { opacity, clipPath, transform, color } =
			window.getComputedStyle( target );
		const [ top = 0, right = top, bottom = top, left = right ] = (
			clipPath.match( /-?[\d.]+(e-?\d+)?/g ) ?? []
		).map( ( cut ) => Math.max( 0, cut / 100 ) );
		const { a, b, c, d } = new window.DOMMatrix( transform );
		const [ red, green, blue ] = color.match( /[\d.]+/g ).map( Number );
		return (
			opacity *
			Math.max( 0, 1 - top - bottom ) *
			Math.max( 0, 1 - left - right ) *
			Math.min( 1, Math.abs( a * d - b * c ) ) *
			( 1 - ( red + green + blue ) / 765 )
		);
	}

	const changes = [];
	let extreme;
	let way = 0;
	for (
		let time = 0;
		time <= Math.min( controls.duration, 6500 );
		time += STEP
	) {
		controls.seek( time );
		const now = ink();
		const change = now - ( extreme ??= now );
		if ( change * way > 0 ) {
			extreme = now;
		} else if ( Math.abs( change ) >= 0.1 ) {
			changes.push( time );
			way = Math.sign( change );
			extreme = now;
		}
	}
	controls.destroy();
	return (
		Math.max(
			0,
			...changes.map(
				( from ) =>
					changes.filter(
						( time ) => time >= from && time < from + 1000
					).length
			)
		) / 2
	);
}

test( 'no effect flashes more than three times a second', async ( {
	page,
} ) => {
	await page.setContent( '<!doctype html><p>Flash 90</p>' );
	await addBundle( page, 'tests/browser/effects/library.js' );
	await page.addScriptTag( { content: `${ mostFlashesInASecond }` } );

	const strobe = Array.from( { length: 9 }, ( _, index ) => ( {
		opacity: index % 2,
	} ) );
	expect(
		await page.evaluate( mostFlashesInASecond, {
			effect: 'custom',
			keyframes: strobe,
		} )
	).toBe( 4 );

	const flashing = await page.evaluate( async () => {
		const names = [];
		for ( const effect in window.lib.effects ) {
			if ( ( await window.mostFlashesInASecond( { effect } ) ) > 3 ) {
				names.push( effect );
			}
		}
		return names;
	} );
	expect( flashing ).toEqual( [] );
} );
