/** Root margins: the screen, less the bands at its top and bottom in which an element counts as out. */
import { triggerLine } from '../../drivers/trigger-line';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';

type Entry = IntersectionObserverEntry;

export function enteringMargin( entry: Entry, layer: Layer ): string {
	const port =
		layer.root?.clientHeight ?? windowOf( entry.target ).innerHeight;
	const bottom = Math.max( 0, triggerLine( entry, layer ) );
	const share = Math.max(
		0,
		layer.amount * entry.boundingClientRect.height - 2
	);
	const top = Math.min( bottom, share, ( port - bottom ) / 2 );
	return `${ -top }px 0px ${ -bottom }px`;
}

export function leavingMargin(
	entry: Entry,
	layer: Layer,
	isAnimatedOut: boolean
): string {
	const { leaveAmount, margin = 0 } = layer;
	if ( leaveAmount !== undefined ) {
		return enteringMargin( entry, {
			...layer,
			amount: leaveAmount,
			margin: Math.min( 0, margin ),
		} );
	}
	// A reset waits until nothing is left in sight.
	return isAnimatedOut ? enteringMargin( entry, layer ) : '0px';
}
