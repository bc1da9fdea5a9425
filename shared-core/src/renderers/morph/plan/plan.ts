import type { Settings } from '../../../schema/resolve-morph';
import { fly } from './fly';
import { shareLine, type Letter } from './letter';
import type { Score } from './score';
import type { Style } from './style';

/** Every move of a transition, from the letters where they are now to the new sentence at rest. */
export function plan(
	from: Letter[],
	to: Letter[],
	style: Style,
	settings: Settings
): Score {
	const score: Score = new Map();
	// Gliding to another line, the text after the phrase would cross it. So it changes with the phrase.
	if ( from[ 0 ] && to[ 0 ] && ! shareLine( from.at( -1 )!, to.at( -1 )! ) ) {
		for ( const letter of [ ...from, ...to ] ) {
			if ( letter.fixed.includes( 'after' ) ) {
				letter.fixed = '';
			}
		}
	}
	const matches = style.match( from, to, settings );
	const sources = new Set( [ ...matches.values() ].map( ( [ a ] ) => a ) );
	const glide = style.write(
		score,
		from.filter( ( letter ) => ! sources.has( letter ) ),
		to.filter( ( letter ) => ! matches.has( letter ) ),
		settings,
		matches,
		from,
		to
	);
	matches.forEach( ( [ source ], letter ) =>
		fly( score, source, letter, ...glide, settings.easing )
	);
	return score;
}
