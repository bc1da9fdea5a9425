import blocks from '../../support/sample-blocks.js';
import { withPage } from '../measure.mjs';
import { longPost } from '../samples.mjs';
import { atMost } from '../targets.mjs';

function countCallbacks() {
	window.callbacks = 0;
	for ( const name of [
		'requestAnimationFrame',
		'requestIdleCallback',
		'setTimeout',
		'setInterval',
	] ) {
		const schedule = window[ name ];
		window[ name ] = ( callback, ...rest ) =>
			schedule(
				( ...args ) => {
					window.callbacks++;
					callback( ...args );
				},
				...rest
			);
	}
}

/** What still runs once the entrances in view have ended, while the rest wait below. */
export async function* idle( { browser, site } ) {
	const content =
		blocks.splitText +
		longPost( () => ( { unit: 'words' } ) ) +
		blocks.letterMorph;
	const { link } = await ( await site() ).publish( content );
	const { callbacks, layers } = await withPage( browser, async ( page ) => {
		await page.addInitScript( countCallbacks );
		await page.goto( link );
		await page.waitForTimeout( 4000 );
		await page.evaluate( () => ( window.callbacks = 0 ) );
		await page.waitForTimeout( 3000 );
		return page.evaluate( () => ( {
			callbacks: window.callbacks,
			layers: document.querySelectorAll( 'letterplay-layer' ).length,
		} ) );
	} );
	yield [
		'At rest, frame callbacks and timers in 3 s',
		{ Letterplay: callbacks },
		atMost( 0 ),
	];
	yield [ 'At rest, layers of pieces', { Letterplay: layers }, atMost( 0 ) ];
}
