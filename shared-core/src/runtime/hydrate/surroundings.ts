import { scrollBoxOf } from '../../environment/scroll-box';
import type { Layer } from '../../schema/resolve';
import { mayDisturb } from '../fragile';

/** The server says that a layer `spills` if it goes further down than its own height and this many pixels. */
const USUAL_DROP = 100;

/** Whether moving might add space to scroll to. The part that prevents it looks more closely. */
function mayOverflow( host: HTMLElement ): boolean {
	const { scrollHeight, scrollTop } = host.ownerDocument.documentElement;
	const { bottom, height } = host.getBoundingClientRect();
	return (
		bottom + height + USUAL_DROP > scrollHeight - scrollTop ||
		!! scrollBoxOf( host )
	);
}

/** Adds the needs that come of the place where a block stands, and of the theme's styles. */
export function addLocalNeeds(
	host: HTMLElement,
	layer: Layer,
	spills?: boolean
): void {
	if ( spills || mayOverflow( host ) ) {
		layer.needs.push( 'clip' );
	}
	if ( mayDisturb( host ) ) {
		layer.needs.push( 'spare' );
	}
}
