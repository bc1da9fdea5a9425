import { isWebKit } from './engines';
import { continues, groupNeighbours, merge } from './fragments';
import type { Fragment, Job, Refinements } from './model';

/** Where widths are hinted to whole pixels, the commonest ligatures, and a Q whose tail runs under its word, can be just as wide as their letters. */
const OFTEN_TIED = /f[fijlt]|Qu/;
const ENDS_TIED = /(f[fijlt]|Qu.{0,2})$/;

/**
 * A letter drawn alone may not be the glyph it was in its word. A cut is safe
 * where the two halves, without kerning, are as wide as the word; elsewhere
 * the letters stay together.
 */
export function keepLigatures( job: Job, shape?: Refinements[ 'shape' ] ) {
	const { text, ruler } = job;

	function cluster< Item extends Fragment >( word: Item[] ): Item[] {
		if ( word.length === 1 ) {
			return word;
		}
		const { start, run } = word[ 0 ];
		const { end } = word.at( -1 )!;
		const width = ( from: number, to: number ) =>
			ruler( run.look, text.slice( from, to ) ).width;
		const addsUp = ( sum: number ) =>
			Math.abs( width( start, end ) - sum ) <= 0.01;
		const apart = word.reduce(
			( sum, letter ) => sum + width( letter.start, letter.end ),
			0
		);
		const mayBeTied =
			OFTEN_TIED.test( text.slice( start, end ) ) &&
			Number.isInteger( apart ) &&
			isWebKit();
		if ( addsUp( apart ) && ! mayBeTied ) {
			return word;
		}
		return merge(
			word,
			text,
			( { end: cut } ) =>
				! addsUp( width( start, cut ) + width( cut, end ) ) ||
				( mayBeTied && ENDS_TIED.test( text.slice( start, cut + 1 ) ) )
		);
	}

	job.fragments = groupNeighbours(
		job.fragments,
		( before, after ) =>
			after.start === before.end && continues( before, after )
	).flatMap( ( word ) => shape?.( word, cluster ) ?? cluster( word ) );
}
