import type { Player } from '../runtime/types';
import { windowOf } from '../environment/window';

/**
 * How many pixels above the bottom of the screen the element's top must come.
 * A share of its area would be out of reach for a tall or clipped element, and
 * the line is kept to what scrolling can reach, for the last block of a page.
 */
export function triggerLine(
	{ target, boundingClientRect: { top, height } }: IntersectionObserverEntry,
	{ amount, margin = 0 }: Player[ 'layer' ]
): number {
	const { innerHeight, scrollY, getComputedStyle } = windowOf( target );
	let reach =
		target.ownerDocument.documentElement.scrollHeight - scrollY - top;
	for (
		let box: Element | null = target;
		box && margin > 0;
		box = box.parentElement
	) {
		if ( /fixed|sticky/.test( getComputedStyle( box ).position ) ) {
			reach = 0;
		}
	}
	return (
		Math.min(
			amount * Math.min( height, innerHeight ) + margin,
			reach,
			innerHeight
		) - 2
	);
}

/**
 * Calls back once for each batch of the subjects that come into view together.
 * For `load` it only waits for a painted frame, when a hero counts as loaded.
 */
export function watchView(
	{ host, layer, stops }: Player,
	subjects: HTMLElement[],
	onEnter: ( batch: HTMLElement[] ) => void
): void {
	const view = windowOf( host );
	const observe = (
		elements: Element[],
		line: number,
		callback: ( entries: IntersectionObserverEntry[] ) => void
	) => {
		const observer = new view.IntersectionObserver(
			( entries ) => {
				const inside = entries.filter(
					( entry ) =>
						entry.isIntersecting || layer.trigger === 'load'
				);
				inside.forEach( ( entry ) =>
					observer.unobserve( entry.target )
				);
				if ( inside[ 0 ] ) {
					callback( inside );
				}
			},
			{ rootMargin: `0px 0px ${ -line }px` }
		);
		elements.forEach( ( element ) => observer.observe( element ) );
		stops.push( () => observer.disconnect() );
	};
	const targetsOf = ( entries: IntersectionObserverEntry[] ) =>
		entries.map( ( entry ) => entry.target as HTMLElement );

	// The line depends on sizes, which are only sure once the element is in sight.
	observe( subjects, Math.min( 0, layer.margin ?? 0 ), ( near ) =>
		observe(
			targetsOf( near ),
			Math.min( ...near.map( ( entry ) => triggerLine( entry, layer ) ) ),
			( entries ) => onEnter( targetsOf( entries ) )
		)
	);
}
