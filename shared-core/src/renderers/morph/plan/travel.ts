import { fly } from './fly';
import type { Letter } from './letter';
import { match } from './match';
import { pass } from './pass';
import type { Style } from './style';

const MOST_STAGGER = 0.4;
const GLIDE_LAG = 0.4;

/** The morph, the roll and the crossfade: each letter leaves, arrives or flies in its turn. */
export const travel: Style = {
	match,
	write( score, leaving, arriving, settings, matches, from, to ) {
		const { style, duration, easing } = settings;
		const morphs = style === 'morph';

		// Letters wait their turn in reading order, so old and new sweep across together.
		const phrases = [ from, to ].map( ( letters ) =>
			letters.filter( ( letter ) => ! letter.fixed )
		);
		const gaps = Math.max(
			1,
			phrases[ 0 ].length - 1,
			phrases[ 1 ].length - 1
		);
		const spread =
			style === 'crossfade'
				? 0
				: Math.min(
						MOST_STAGGER,
						( settings.stagger * gaps ) / duration
					);
		const length = 1 - spread;
		const waits = new Map(
			phrases.flatMap( ( letters ) =>
				letters.map( ( letter, index ) => [
					letter,
					( spread * index ) / gaps,
				] )
			)
		);
		const waitOf = ( letter: Letter ) => waits.get( letter ) ?? 0;

		[ leaving, arriving ].forEach( ( letters, arrives ) =>
			letters.forEach( ( letter ) => {
				// In a morph the old go first. In a roll or a crossfade, old and new change together.
				const span = morphs ? length / 2 : length;
				const start = waitOf( letter ) + arrives * ( length - span );
				const chosen = arrives ? settings.arrive : settings.leave;
				pass(
					score,
					letter,
					morphs ? chosen : style,
					arrives,
					start,
					start + span,
					morphs ? 'ease' : easing
				);
			} )
		);
		matches.forEach( ( [ source, leader ], letter ) => {
			if ( ! letter.fixed ) {
				const wait = waitOf( leader );
				fly(
					score,
					source,
					letter,
					wait,
					wait + length,
					easing,
					settings.path === 'arc'
				);
				matches.delete( letter );
			}
		} );

		// Fixed text closes a gap once it is empty, and opens one before it is filled.
		const lag = settings.stagger && GLIDE_LAG;
		return from.length > to.length ? [ lag, 1 ] : [ 0, 1 - lag ];
	},
};
