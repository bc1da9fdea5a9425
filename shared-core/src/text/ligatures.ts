import { continues, merge } from './fragments';
import type { Fragment, Job, Refinements } from './model';

/**
 * A letter drawn alone may not be the glyph it was in its word. A cut is safe
 * where the two halves, without kerning, are as wide as the word; elsewhere
 * the letters stay together.
 */
export function keepLigatures( job: Job, shape?: Refinements[ 'shape' ] ) {
	const { fragments, text, ruler } = job;

	function cluster< Item extends Fragment >( word: Item[] ) {
		const { start, run } = word[ 0 ];
		const { end } = word.at( -1 )!;
		const width = ( from: number, to: number ) =>
			ruler( run.look, text.slice( from, to ) ).width;
		const differs = ( sum: number ) =>
			Math.abs( width( start, end ) - sum ) > 0.01;
		return word[ 1 ] &&
			differs(
				word.reduce(
					( sum, letter ) => sum + width( letter.start, letter.end ),
					0
				)
			)
			? merge( word, text, ( before ) =>
					differs(
						width( start, before.end ) + width( before.end, end )
					)
				)
			: word;
	}

	job.fragments = [];
	for ( let from = 0, to = 1; fragments[ from ]; from = to++ ) {
		while (
			fragments[ to ]?.start === fragments[ to - 1 ].end &&
			continues( fragments[ to - 1 ], fragments[ to ] )
		) {
			to++;
		}
		const word = fragments.slice( from, to );
		job.fragments.push(
			...( shape?.( word, cluster ) ?? cluster( word ) )
		);
	}
}
