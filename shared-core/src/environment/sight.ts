import { onAbort } from './listen';
import { windowOf } from './window';

/**
 * Says of each element given to the returned function whether it is on screen,
 * or within `margin` of it: at the next frame, and whenever that changes.
 */
export function watchSight(
	host: Element,
	margin: string,
	onChange: ( element: Element, isInSight: boolean ) => void,
	signal: AbortSignal
): ( element: Element ) => void {
	const observer = new ( windowOf( host ).IntersectionObserver )(
		( entries ) =>
			entries.forEach( ( { target, isIntersecting } ) =>
				onChange( target, isIntersecting )
			),
		{ rootMargin: margin }
	);
	onAbort( signal, () => observer.disconnect() );
	return ( element ) => {
		observer.unobserve( element );
		observer.observe( element );
	};
}
