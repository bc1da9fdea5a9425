import { drawTwins } from '../draw-twins';
import { cut } from './cut';
import type { Letter } from './letter';
import { matchFixed } from './match-fixed';
import type { Style } from './style';
import { noise, place, write, type Key } from './score';

const DECOYS = 3;
const MILLISECONDS_EACH = 70;

/**
 * Flickers each place through other letters before it settles. They are taken
 * from the two phrases, so they suit any script, and are of a similar width.
 */
export const scramble: Style = {
	match: matchFixed,
	drawExtras: drawTwins,
	write( score, leaving, arriving, { duration, stagger } ) {
		const pool = [ ...arriving.slice( 0, 24 ), ...leaving.slice( 0, 24 ) ];
		const tick = MILLISECONDS_EACH / duration;

		// A scramble that takes over from another has no stagger, and so leaves no gap.
		const sweep = stagger && 1;

		leaving.forEach( ( letter, index ) =>
			cut(
				score,
				letter,
				sweep * ( 0.02 + ( 0.1 * index ) / leaving.length ),
				0
			)
		);
		arriving.forEach( ( letter, index ) => {
			const rank = index / arriving.length;
			const start = sweep * ( 0.06 + 0.2 * rank );
			const end = 0.35 + 0.65 * rank;
			const misfit = ( other: Letter ) =>
				other.text === letter.text
					? 9
					: Math.abs( other.width / letter.width - 1 ) +
						noise( index + other.x ) / 8;
			cut( score, letter, end, 1 );
			[ ...pool ]
				.sort( ( a, b ) => misfit( a ) - misfit( b ) )
				.slice( 0, DECOYS )
				.forEach( ( model, turn, { length } ) => {
					const decoy = { ...model, extra: true };
					const keys: Key[] = [ [ 0, 0 ] ];
					for ( let step = 0; start + step * tick < end; step++ ) {
						keys.push( [
							start + step * tick,
							step % length === turn ? 0.5 : 0,
						] );
					}
					write( score, decoy, 'opacity', 'step-end', ...keys, [
						end,
						0,
					] );
					write( score, decoy, 'transform', 'step-end', [
						0,
						place( decoy, letter.x, letter.y ),
					] );
				} );
		} );
		return leaving.length > arriving.length ? [ 0.1, 0.4 ] : [ 0, 0.25 ];
	},
};
