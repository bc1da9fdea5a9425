import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { TriggerOptions } from '../timeline/roles/driver';
import { triggerLine } from './trigger-line';

type Entries = IntersectionObserverEntry[];

const targetsOf = ( entries: Entries ) =>
	entries.map( ( entry ) => entry.target as HTMLElement );

/** Calls back once for each element, in batches, when it is `line` pixels above the bottom of the screen. */
function whenPast(
	elements: Element[],
	line: number,
	onPast: ( entries: Entries ) => void,
	signal: AbortSignal
): void {
	const observer = new ( windowOf( elements[ 0 ] ).IntersectionObserver )(
		( entries ) => {
			const past = entries.filter( ( entry ) => entry.isIntersecting );
			past.forEach( ( { target } ) => observer.unobserve( target ) );
			if ( past.length > 0 ) {
				onPast( past );
			}
		},
		{ rootMargin: `0px 0px ${ -line }px` }
	);
	elements.forEach( ( element ) => observer.observe( element ) );
	onAbort( signal, () => observer.disconnect() );
}

/** Calls back once for each batch of the subjects that come into view together. */
export function watchView(
	subjects: HTMLElement[],
	options: TriggerOptions,
	onEnter: ( batch: HTMLElement[] ) => void,
	signal: AbortSignal
): void {
	const nearLine = Math.min( 0, options.margin ?? 0 );
	const onPast = ( entries: Entries ) => onEnter( targetsOf( entries ) );
	// The line depends on sizes, which are only sure once the element is in sight.
	const onNear = ( near: Entries ) => {
		const line = Math.min(
			...near.map( ( entry ) => triggerLine( entry, options ) )
		);
		if ( line > nearLine ) {
			whenPast( targetsOf( near ), line, onPast, signal );
		} else {
			onPast( near );
		}
	};
	if ( subjects.length > 0 ) {
		whenPast( subjects, nearLine, onNear, signal );
	}
}
