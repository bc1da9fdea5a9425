import { drawTwins } from '../draw-twins';
import { cutIn, cutOut } from '../plan/cut';
import type { Letter } from '../plan/letter';
import { matchFixed } from '../plan/match-fixed';
import {
	noise,
	place,
	write,
	type Key,
	type Score,
	type Span,
} from '../plan/score';
import type { Style } from '../plan/style';
import { getsShorter } from '../plan/turns';

const DECOYS = 3;
const DECOY_OPACITY = 0.5;
const MILLISECONDS_EACH = 70;
/** Decoys are chosen among this many letters of each phrase. */
const POOL = 24;

/** The other letters that are nearest to one in width, with a little chance so that neighbours differ. */
function decoysFor( letter: Letter, index: number, pool: Letter[] ): Letter[] {
	const misfit = ( other: Letter ) =>
		other.text === letter.text
			? Number.MAX_SAFE_INTEGER
			: Math.abs( other.width / letter.width - 1 ) +
				noise( index + other.x ) / 8;
	return [ ...pool ]
		.sort( ( a, b ) => misfit( a ) - misfit( b ) )
		.slice( 0, DECOYS )
		.map( ( model ) => ( { ...model, extra: true } ) );
}

/** Shows the decoys by turns in a letter's place, each for one `tick` of the clock. */
function flicker(
	score: Score,
	letter: Letter,
	decoys: Letter[],
	[ start, end ]: Span,
	tick: number
): void {
	decoys.forEach( ( decoy, turn ) => {
		const keys: Key[] = [ [ 0, 0 ] ];
		for ( let step = 0; start + step * tick < end; step++ ) {
			const isShown = step % decoys.length === turn;
			keys.push( [ start + step * tick, isShown ? DECOY_OPACITY : 0 ] );
		}
		keys.push( [ end, 0 ] );
		const onLetter = place( decoy, letter.x, letter.y );
		write( score, decoy, 'opacity', 'step-end', ...keys );
		write( score, decoy, 'transform', 'step-end', [ 0, onLetter ] );
	} );
}

/**
 * Flickers each place through other letters before it settles. They are taken
 * from the two phrases, so they suit any script, and are of a similar width.
 */
export const scramble: Style = {
	match: matchFixed,
	drawExtras: drawTwins,
	write( score, change, { duration, stagger } ) {
		const { leaving, arriving } = change;
		const pool = [
			...arriving.slice( 0, POOL ),
			...leaving.slice( 0, POOL ),
		];
		const tick = MILLISECONDS_EACH / duration;
		// A scramble that takes over from another has no stagger, and so leaves no gap.
		const sweeps = stagger > 0;

		leaving.forEach( ( letter, index ) => {
			const rank = index / leaving.length;
			cutOut( score, letter, sweeps ? 0.02 + 0.1 * rank : 0 );
		} );
		arriving.forEach( ( letter, index ) => {
			const rank = index / arriving.length;
			const start = sweeps ? 0.06 + 0.2 * rank : 0;
			const settles = 0.35 + 0.65 * rank;
			const decoys = decoysFor( letter, index, pool );
			cutIn( score, letter, settles );
			flicker( score, letter, decoys, [ start, settles ], tick );
		} );
		return getsShorter( change ) ? [ 0.1, 0.4 ] : [ 0, 0.25 ];
	},
};
