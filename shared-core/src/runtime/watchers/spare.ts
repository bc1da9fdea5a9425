import { hold } from '../../environment/backing';
import { windowOf } from '../../environment/window';
import type { Run, Watcher } from '../../timeline/roles/player';
import { isStyled } from '../blending';
import { isBlended, isPlaced } from '../fragile';
import { orderKeepers } from '../paint-order';

const MOVES = [ 'transform', 'filter' ];
const BOOKKEEPING = [ 'offset', 'easing', 'composite' ];

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

const withOnly = (
	frames: Keyframe[],
	isKept: ( property: string ) => boolean
): Keyframe[] =>
	frames.map( ( frame ) =>
		Object.fromEntries(
			Object.entries( frame ).filter(
				( [ key ] ) => BOOKKEEPING.includes( key ) || isKept( key )
			)
		)
	);

/** The same frames, on top of an element's own style. Opacities would add up; filters multiply. */
const added = ( frames: Keyframe[] ): Keyframe[] =>
	frames.map( ( frame ) => {
		const { opacity, filter = '', ...rest } = frame;
		if ( frame.clipPath || frame.color ) {
			return frame;
		}
		const fade = opacity === undefined ? '' : `opacity(${ opacity })`;
		return { ...rest, filter: filter + fade || 'none', composite: 'add' };
	} );

/** Whether all that an element holds is in boxes, which can be moved in its stead. */
const holdsOnlyBoxes = ( element: Element ) =>
	[ ...element.childNodes ].every( ( node ) =>
		node.nodeType === node.ELEMENT_NODE
			? styleOf( node as Element ).display !== 'inline'
			: node.nodeType !== node.TEXT_NODE || ! node.textContent?.trim()
	);

function paintsNothing( element: Element ): boolean {
	const { backgroundColor, backgroundImage, borderWidth, boxShadow } =
		styleOf( element );
	return (
		backgroundColor === 'rgba(0, 0, 0, 0)' &&
		backgroundImage === 'none' &&
		borderWidth === '0px' &&
		boxShadow === 'none' &&
		holdsOnlyBoxes( element )
	);
}

const hasFixedBackground = ( element: Element ) =>
	styleOf( element ).backgroundAttachment.includes( 'fixed' );

/** The largest boxes in an element that have nothing fragile inside them. */
function partsOf( element: Element, fragile: Element[] ): Element[] {
	const isAround = fragile.some(
		( inner ) => inner !== element && element.contains( inner )
	);
	const mustOpen = isAround || hasFixedBackground( element );
	if ( ! mustOpen ) {
		return [ element ];
	}
	const children = [ ...element.children ];
	// An overlay on a fixed background stays with it.
	const isBackdrop = ( child: Element ) =>
		children.some( hasFixedBackground ) &&
		styleOf( child ).position === 'absolute';
	return children
		.filter( ( child ) => ! isBackdrop( child ) )
		.flatMap( ( child ) => partsOf( child, fragile ) );
}

/** As `partsOf`, but a box that paints something must go with what is in it, and is its backdrop anyway. */
function seeThroughPartsOf( element: Element, fragile: Element[] ): Element[] {
	const isAround = fragile.some(
		( inner ) => inner !== element && element.contains( inner )
	);
	return isAround && paintsNothing( element )
		? [ ...element.children ].flatMap( ( child ) =>
				seeThroughPartsOf( child, fragile )
			)
		: [ element ];
}

/** Hands as much of a box's animation as would disturb something in it to the boxes inside. */
function handDown( run: Run, effect: KeyframeEffect ): void {
	const box = effect.target as HTMLElement;
	const frames: Keyframe[] = effect.getKeyframes();
	const timing = effect.getTiming();
	// It is looked at as the theme set it.
	effect.setKeyframes( null );

	for ( const [ element, style ] of orderKeepers( box ) ) {
		hold( element, style, ( undo ) => run.onErase( undo ) );
	}

	const inside = [ ...box.querySelectorAll< HTMLElement >( '*' ) ];
	const blended = inside.filter(
		( inner ) =>
			isBlended( styleOf( inner ) ) && ! hasFixedBackground( inner )
	);
	const placed = inside.filter(
		( inner ) =>
			! blended.includes( inner ) &&
			isPlaced( inner, styleOf( inner ), box )
	);
	const isMove = ( property: string ) => MOVES.includes( property );

	const play = ( element: Element, own: Keyframe[] ) => {
		const safe =
			isStyled( element ) && element !== box ? added( own ) : own;
		if ( element === box ) {
			effect.setKeyframes( safe );
		} else {
			run.add( element, safe, {
				...timing,
				duration: Number( timing.duration ),
			} );
		}
	};
	for ( const part of seeThroughPartsOf( box, blended ) ) {
		const movers = partsOf( part, placed );
		if ( movers.includes( part ) ) {
			play( part, frames );
		} else {
			const moves = withOnly( frames, isMove );
			movers.forEach( ( mover ) => play( mover, moves ) );
			play(
				part,
				withOnly( frames, ( property ) => ! isMove( property ) )
			);
		}
	}
}

/** Keeps fixed, blended, frosted and overlapping things in a block from snapping as it starts and ends. */
const watch: Watcher = ( player ) =>
	player.on( 'draw', ( run ) =>
		run.tracks.animations
			.map( ( { effect } ) => effect as KeyframeEffect )
			.filter( ( { target } ) =>
				run.subjects.includes( target as HTMLElement )
			)
			.forEach( ( effect ) => handDown( run, effect ) )
	);

export const spare = { watch };
