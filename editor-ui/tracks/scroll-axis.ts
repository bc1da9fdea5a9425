import type { Layer } from '../../shared-core/src/schema/resolve';
import type { Patch } from '../layers/edit';
import type { Stretch } from './stretch';
import type { Axis } from './types';

/** Some scrolling, from its start to its end. */
export const scrollAxis: Axis = {
	length: 100,
	step: 1,
	format: ( percent ) =>
		( percent / 100 ).toLocaleString( undefined, { style: 'percent' } ),
};

export function scrollStretch( {
	scrollStart,
	scrollEnd = 100,
}: Pick< Layer, 'scrollStart' | 'scrollEnd' > ): Stretch {
	return { start: scrollStart, end: Math.max( scrollStart, scrollEnd ) };
}

export const scrollPatch = ( { start, end }: Stretch ): Patch => ( {
	scrollStart: start,
	scrollEnd: end,
} );
