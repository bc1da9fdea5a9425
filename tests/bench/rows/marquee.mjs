import blocks from '../../support/sample-blocks.js';
import { cost, inTurns, withPage } from '../measure.mjs';
import { within } from '../targets.mjs';

const SECONDS = 3;

const band = blocks.block(
	'letterplay/marquee',
	{},
	`<div class="wp-block-letterplay-marquee is-layout-flex">${ blocks.paragraph( blocks.WORDS ).repeat( 12 ) }</div>`
);

/** The main thread's time under a moving marquee, beside the same page standing still. */
export async function* marquee( { browser, site, rounds = 5 } ) {
	const { link } = await ( await site() ).publish( band );
	const { busy } = await inTurns(
		[ 'Letterplay', 'Standing still' ],
		rounds,
		( name ) =>
			withPage( browser, async ( page, devtools ) => {
				const isMoving = name === 'Letterplay';
				await page.emulateMedia( {
					reducedMotion: isMoving ? 'no-preference' : 'reduce',
				} );
				await page.goto( link );
				await page.waitForTimeout( 1500 );
				const figures = await cost( devtools, () =>
					page.waitForTimeout( 1000 * SECONDS )
				);
				const hasMoved = await page.evaluate( () =>
					document
						.getAnimations()
						.some( ( { playState } ) => playState === 'running' )
				);
				// A band that had stopped would look fast.
				if ( hasMoved !== isMoving ) {
					throw new Error( `"${ name }" was not in its state.` );
				}
				return figures;
			} )
	);
	yield [
		`A marquee at constant speed, main-thread ms in ${ SECONDS } s`,
		busy,
		within( 1 ),
	];
}
