import { pin } from '../environment/pin';
import { windowOf } from '../environment/window';
import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';

/** What a step can change without reaching sideways. */
const CONTAINED = [ 'at', 'y', 'yPercent', 'opacity', 'blur', 'clip', 'color' ];

const reachesSideways = ( step: Step ) =>
	Object.keys( step ).some( ( key ) => ! CONTAINED.includes( key ) );

/** Whether a layer may leave its box sideways. A painter may do so in ways unknown here. */
export const maySpill = ( {
	painter,
	keyframes,
	dealt = [],
}: Layer ): boolean =>
	!! painter || [ keyframes, ...dealt ].flat().some( reachesSideways );

/**
 * Keeps a sideways move from adding a scrollbar. `clip` makes no scroll
 * container, so sticky elements still stick. The root's value goes to the
 * viewport, which phones ignore, so the body must clip too.
 */
export function clipPage( host: Element ): Animation[] {
	const { body, documentElement } = host.ownerDocument;
	const isOpen = ( element: Element ) =>
		[ 'visible', 'clip' ].includes(
			windowOf( host ).getComputedStyle( element ).overflowX
		);
	// A page that scrolls sideways already has content out there.
	if (
		! isOpen( body ) ||
		documentElement.scrollWidth > documentElement.clientWidth
	) {
		return [];
	}
	return [ documentElement, body ]
		.filter( isOpen )
		.map( ( element ) => pin( element, { overflowX: 'clip' } ) );
}
