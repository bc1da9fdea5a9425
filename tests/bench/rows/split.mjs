import { bundleContender } from '../contenders.mjs';
import { inTurns, show, withPage } from '../measure.mjs';
import { TEXTS } from '../samples.mjs';
import { ratioAtMost } from '../targets.mjs';

const NAMES = [
	'Letterplay',
	'GSAP',
	'anime.js',
	'griffo with Motion',
	'SplitType',
];

/** Milliseconds to split into characters in a new page, with the style and layout work that follows. */
export const split = ( ...texts ) =>
	async function* ( { browser, rounds = 9 } ) {
		for ( const text of texts ) {
			const { time } = await inTurns( NAMES, rounds, ( name ) =>
				withPage( browser, async ( page ) => {
					await show(
						page,
						TEXTS[ text ],
						( await bundleContender( name, 'split' ) ).js
					);
					return page.evaluate( () => {
						const start = performance.now();
						const pieces = window.contender.split( window.hosts );
						pieces.at( -1 ).getBoundingClientRect();
						return { time: performance.now() - start };
					} );
				} )
			);
			yield [ `Split ${ text }, ms`, time, ratioAtMost( 1 ) ];
		}
	};
