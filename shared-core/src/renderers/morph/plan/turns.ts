import type { Settings } from '../../../schema/resolve-morph';
import type { Letter } from './letter';
import type { Span } from './score';
import type { Change } from './style';

/** The last letter starts within this share of the transition. */
const MOST_STAGGER = 0.4;
const GLIDE_LAG = 0.4;

const changingIn = ( letters: Letter[] ) =>
	letters.filter( ( letter ) => ! letter.fixed );

const widthOf = ( letters: Letter[] ) =>
	changingIn( letters ).reduce( ( sum, { width } ) => sum + width, 0 );

export const getsShorter = ( { from, to }: Change ): boolean =>
	widthOf( from ) > widthOf( to );

/** Gives each letter its stretch of the clock. They go in reading order, so old and new sweep across together. */
export function turnsOf(
	{ from, to }: Change,
	{ stagger, duration }: Settings
): ( letter: Letter ) => Span {
	const phrases = [ changingIn( from ), changingIn( to ) ];
	const gaps = Math.max( 1, ...phrases.map( ( { length } ) => length - 1 ) );
	const spread = Math.min( MOST_STAGGER, ( stagger * gaps ) / duration );
	const waits = new Map< Letter, number >();
	for ( const letters of phrases ) {
		letters.forEach( ( letter, index ) =>
			waits.set( letter, ( spread * index ) / gaps )
		);
	}
	return ( letter ) => {
		const wait = waits.get( letter ) ?? 0;
		return [ wait, wait + 1 - spread ];
	};
}

/** Beside letters that take turns, fixed text closes a gap once it is empty, and opens one before it is filled. */
export function glideOf( change: Change, { stagger }: Settings ): Span {
	const lag = stagger > 0 ? GLIDE_LAG : 0;
	return getsShorter( change ) ? [ lag, 1 ] : [ 0, 1 - lag ];
}
