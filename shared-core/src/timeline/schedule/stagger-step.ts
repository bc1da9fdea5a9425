import type { Layer } from '../../schema/resolve';

const STEPS = {
	chars: 25,
	words: 60,
	lines: 120,
	sentences: 160,
	children: 100,
	media: 140,
};
const LONGEST_DEFAULT = 1200;

/** The milliseconds between starts, where the last piece starts `gaps` steps after the first. */
export function staggerStep(
	{ stagger, staggerTotal, unit = 'children' }: Layer,
	gaps: number
): number {
	return (
		gaps &&
		( staggerTotal === undefined
			? ( stagger ?? Math.min( STEPS[ unit ], LONGEST_DEFAULT / gaps ) )
			: staggerTotal / gaps )
	);
}
