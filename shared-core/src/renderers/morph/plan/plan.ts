import type { Settings } from '../../../schema/resolve-morph';
import { fly } from './fly';
import type { Letter } from './letter';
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
	const matches = style.match( from, to, settings );
	const sources = new Set(
		[ ...matches.values() ].map( ( [ source ] ) => source )
	);
	const leaving = from.filter( ( letter ) => ! sources.has( letter ) );
	const arriving = to.filter( ( letter ) => ! matches.has( letter ) );
	const glide = style.write(
		score,
		{ from, to, leaving, arriving, matches },
		settings
	);
	matches.forEach( ( [ source ], letter ) =>
		fly( score, source, letter, glide, settings.easing )
	);
	return score;
}
