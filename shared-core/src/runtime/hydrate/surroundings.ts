import { scrollBoxOf } from '../../environment/scroll-box';
import { dropOf } from '../../schema/reach';
import type { Layer } from '../../schema/resolve';
import { fragileIn, mayOverlap } from '../fragile';

/** Whether moving might add space to scroll to. The part that prevents it looks more closely. */
function mayOverflow( host: HTMLElement, layer: Layer ): boolean {
	const { scrollHeight, scrollTop } = host.ownerDocument.documentElement;
	const { bottom, height } = host.getBoundingClientRect();
	const drop = dropOf( layer, height ) * ( layer.intensity ?? 1 );
	return (
		bottom + height + drop > scrollHeight - scrollTop ||
		!! scrollBoxOf( host )
	);
}

/** Adds the needs that come of the place where a block stands, and of the theme's styles. */
export function addLocalNeeds(
	host: HTMLElement,
	layer: Layer,
	spills?: boolean
): void {
	if ( spills || mayOverflow( host, layer ) ) {
		layer.needs.push( 'clip' );
	}
	if ( fragileIn( host ).length > 0 || mayOverlap( host ) ) {
		layer.needs.push( 'spare' );
	}
}
