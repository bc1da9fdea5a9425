import { scrollBoxOf } from '../../environment/scroll-box';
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

/** The needs that come of the place where a block stands, and of the theme's styles. */
export function localNeedsOf( host: HTMLElement, spills?: boolean ): string[] {
	const needs = spills || mayOverflow( host ) ? [ 'clip' ] : [];
	return mayDisturb( host ) ? [ ...needs, 'spare' ] : needs;
}
