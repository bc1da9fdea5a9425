/** An animated box is painted as one, at the level of positioned boxes. Where it overlaps another, that could swap them. */
import { windowOf } from '../environment/window';

/** Ordinary boxes are painted between a `z-index` of -1 and one of 0. */
const IN_FLOW = -0.5;

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

function overlap( one: Element, other: Element ): boolean {
	const a = one.getBoundingClientRect();
	const b = other.getBoundingClientRect();
	return (
		Math.min( a.right, b.right ) - Math.max( a.left, b.left ) > 1 &&
		Math.min( a.bottom, b.bottom ) - Math.max( a.top, b.top ) > 1
	);
}

/** The highest level at which an element, or something in it, is painted where it meets a box. Nothing if they do not meet. */
function levelAt( element: Element, box: Element ): number | undefined {
	const { position, zIndex, transform, opacity } = styleOf( element );
	const isLifted =
		position !== 'static' || transform !== 'none' || opacity !== '1';
	const own = isLifted ? parseInt( zIndex ) || 0 : IN_FLOW;
	const levels = [ ...element.children ].flatMap(
		( child ) => levelAt( child, box ) ?? []
	);
	if ( levels.length === 0 && ! overlap( element, box ) ) {
		return undefined;
	}
	return isLifted && zIndex !== 'auto' ? own : Math.max( own, ...levels );
}

const raised = ( element: Element, level: number ): [ Element, Keyframe ] => {
	const { position } = styleOf( element );
	return [
		element,
		{
			position: position === 'static' ? 'relative' : position,
			zIndex: level,
		},
	];
};

/** The styles that keep a box at rest under or over its neighbours once it is animated. */
export function orderKeepers( box: Element ): Array< [ Element, Keyframe ] > {
	const { previousElementSibling: before, nextElementSibling: after } = box;
	const animated = parseInt( styleOf( box ).zIndex ) || 0;
	return [ before, after ].flatMap( ( neighbour ) => {
		if ( ! neighbour ) {
			return [];
		}
		const own = levelAt( box, neighbour );
		const other = levelAt( neighbour, box );
		if ( own === undefined || other === undefined ) {
			return [];
		}
		const isOver = ( level: number ) =>
			level === other ? neighbour === before : level > other;
		if ( isOver( own ) === isOver( animated ) ) {
			return [];
		}
		return isOver( own )
			? [ raised( box, own ) ]
			: [
					raised(
						neighbour,
						neighbour === before ? animated + 1 : animated
					),
				];
	} );
}
