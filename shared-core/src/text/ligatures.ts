import { continues, groupNeighbours, merge } from './fragments';
import type { Fragment, Job, Refinements } from './model';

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
		if ( addsUp( apart ) ) {
			return word;
		}
		return merge(
			word,
			text,
			( { end: cut } ) =>
				! addsUp( width( start, cut ) + width( cut, end ) )
		);
	}

	job.fragments = groupNeighbours(
		job.fragments,
		( before, after ) =>
			after.start === before.end && continues( before, after )
	).flatMap( ( word ) => shape?.( word, cluster ) ?? cluster( word ) );
}
