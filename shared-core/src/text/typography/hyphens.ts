import { box, right } from '../box';
import { pixels } from '../styles';
import type { Box } from '../types';
import type { RichFragment, RichJob } from './model';

/** Glyphs that the browser added after a fragment. They have a run of their own, so nothing merges with them. */
export const generatedAfter = (
	fragment: RichFragment,
	content: string,
	at: Box
): RichFragment => ( {
	...fragment,
	run: { ...fragment.run },
	start: fragment.end,
	content,
	box: at,
	begins: {},
	generated: true,
} );

/** Adds the hyphens that the browser drew where it broke words. */
export function addHyphens( job: RichJob ) {
	job.fragments = job.fragments.flatMap( ( fragment, i, all ) => {
		const { run, box: at, content, start, end } = fragment;
		const { style } = run.look;
		const next = all[ i + 1 ];
		const hyphen = ( where: Box ) =>
			generatedAfter(
				fragment,
				/"(.*)"/.exec( style.hyphenateCharacter )?.[ 1 ] ?? '-',
				where
			);
		if ( content === '\xad' ) {
			return hyphen( at );
		}
		if (
			next?.start === end &&
			next.run === run &&
			next.begins.lines &&
			style.hyphens === 'auto'
		) {
			// It is a box of its own in some browsers, and part of the last letter's in others.
			const edge = Math.max(
				...job
					.boxesAt( run, start, next.end )
					.map( ( part ) => ( part.y === at.y ? right( part ) : 0 ) )
			);
			const natural =
				job.ruler( run.look, content ).width +
				pixels( style.letterSpacing );
			const width = edge - at.x - natural;
			if ( width > parseFloat( style.fontSize ) / 5 ) {
				at.width = natural;
				return [
					fragment,
					hyphen( box( right( at ), at.y, width, at.height ) ),
				];
			}
		}
		return fragment;
	} );
}
