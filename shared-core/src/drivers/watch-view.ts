import { isClosed } from '../environment/closed';
import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { TriggerOptions } from '../timeline/roles/driver';
import { triggerLine } from './trigger-line';

type Entries = IntersectionObserverEntry[];

/** No event tells of every way in which a tab or modal can open, so one that is in view is asked this often, in milliseconds. */
const ASK_AGAIN = 100;

const targetsOf = ( entries: Entries ) =>
	entries.map( ( entry ) => entry.target as HTMLElement );

/** Calls back once for each element, in batches, when it is `line` pixels above the bottom of the screen or the root. */
function whenPast(
	elements: Element[],
	line: number,
	root: Element | undefined,
	onPast: ( entries: Entries ) => void,
	signal: AbortSignal
): void {
	const observer = new ( windowOf( elements[ 0 ] ).IntersectionObserver )(
		( entries ) => {
			const past: Entries = [];
			for ( const entry of entries ) {
				const { target, isIntersecting } = entry;
				if ( ! isIntersecting ) {
					continue;
				}
				observer.unobserve( target );
				if ( isClosed( target ) ) {
					setTimeout( observe, ASK_AGAIN, target );
				} else {
					past.push( entry );
				}
			}
			if ( past.length > 0 ) {
				onPast( past );
			}
		},
		{ root, rootMargin: `0px 0px ${ -line }px` }
	);
	function observe( element: Element ) {
		if ( ! signal.aborted ) {
			observer.observe( element );
		}
	}
	elements.forEach( observe );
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
			whenPast( targetsOf( near ), line, options.root, onPast, signal );
		} else {
			onPast( near );
		}
	};
	if ( subjects.length > 0 ) {
		whenPast( subjects, nearLine, options.root, onNear, signal );
	}
}
