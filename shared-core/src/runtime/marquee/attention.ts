import { listen, onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Band } from './band';
import { forwardClicks } from './clicks';

/** How long it waits at an anchor or a search's match, in milliseconds. */
const LINGER = 5000;

/** Moves a band on by some pixels, as far as it can with the originals staying the ones in view. */
function shift( band: Band, pixels: number ): void {
	const { lead, offset, period } = band;
	band.offset = Math.max(
		0.01 - lead,
		Math.min( offset + pixels, period - lead - 0.01 )
	);
}

/**
 * Brings what the keyboard, an anchor or a search reaches into sight, and reports
 * whether the band should hold still for it. A click on a copy reaches its original.
 */
export function watchAttention(
	element: HTMLElement,
	band: Band,
	onChange: ( isHeld: boolean ) => void,
	signal: AbortSignal
): void {
	const { ownerDocument } = element;
	const view = windowOf( element );
	const { isUpright, flow } = band.axis;
	const scrollSide = isUpright ? 'scrollTop' : 'scrollLeft';
	let hasFocus = false;
	let timer = 0;

	const report = () => onChange( hasFocus || timer !== 0 );

	/** Turns what the browser or the visitor has scrolled into travel, with no change to the eye. */
	function absorbScroll() {
		if ( element[ scrollSide ] !== 0 ) {
			band.offset += flow * element[ scrollSide ];
			element[ scrollSide ] = 0;
		}
	}

	function spanOf( thing: Element | Range ): number[] {
		const { top, bottom, left, right } = thing.getBoundingClientRect();
		const ends = isUpright ? [ top, bottom ] : [ left, right ];
		return ends.map( ( end ) => flow * end ).sort( ( a, b ) => a - b );
	}

	function show( thing: Element | Range ) {
		absorbScroll();
		const [ start, end ] = spanOf( thing );
		const [ first, last ] = spanOf( element );
		if ( start < first || end > last ) {
			const toMiddle = ( start + end - first - last ) / 2;
			// What is too large to fit shows its start.
			shift( band, Math.min( toMiddle, start - first ) );
		}
	}

	function linger() {
		view.clearTimeout( timer );
		timer = view.setTimeout( () => {
			timer = 0;
			absorbScroll();
			report();
		}, LINGER );
		report();
	}

	const onScroll = () => element[ scrollSide ] && linger();

	function onFocusChange() {
		const focused = element.querySelector( ':focus-visible' );
		hasFocus = !! focused;
		report();
		if ( focused ) {
			show( focused );
		}
	}

	function showAnchor() {
		const target = element.querySelector( ':target' );
		if ( target ) {
			linger();
			show( target );
		}
	}

	function showSelection() {
		const selection = ownerDocument.getSelection();
		// Dragging the mouse over text must not move it.
		if (
			selection?.isCollapsed === false &&
			element.contains( selection.anchorNode )
		) {
			linger();
			if ( ! element.matches( ':active' ) ) {
				show( selection.getRangeAt( 0 ) );
			}
		}
	}

	forwardClicks( element, band, signal );
	listen( element, [ 'focusin', 'focusout' ], onFocusChange, signal );
	listen( element, 'scroll', onScroll, signal );
	listen( view, [ 'hashchange', 'load' ], showAnchor, signal );
	listen( ownerDocument, 'selectionchange', showSelection, signal );
	onAbort( signal, () => {
		view.clearTimeout( timer );
		element[ scrollSide ] = 0;
	} );
	// Any of them may have happened before this script came.
	onScroll();
	onFocusChange();
	showAnchor();
	showSelection();
}
