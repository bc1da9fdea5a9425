import { pin } from '../environment/pin';
import { scrollBoxOf } from '../environment/scroll-box';
import { windowOf } from '../environment/window';
import { dropOf, maySpill } from '../schema/reach';
import type { Layer } from '../schema/resolve';

/** An element, and the values of `overflow` to hold on it. */
type Clip = [ Element, Keyframe ];

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

const isOpen = ( element: Element ) =>
	[ 'visible', 'clip' ].includes( styleOf( element ).overflowX );

/** The root's value goes to the viewport, which phones ignore, so the body must clip too. */
function sideClips( { body, documentElement: root }: Document ): Clip[] {
	// A page that scrolls sideways already has content out there.
	return isOpen( body ) && root.scrollWidth <= root.clientWidth
		? [ root, body ]
				.filter( isOpen )
				.map( ( side ) => [ side, { overflowX: 'clip' } ] )
		: [];
}

/** How far below its own box a block may be drawn. A turn or a zoom reaches about as far as the box is large. */
function reachOf( host: HTMLElement, layer: Layer ): number {
	const size = Math.max( host.offsetHeight, host.offsetWidth / 2 );
	return (
		dropOf( layer, host.offsetHeight ) + ( maySpill( layer ) ? size : 0 )
	);
}

/** Short of the body. A wrapper with `display: contents` has no box to clip by. */
function outermostBoxAround( {
	parentElement: parent,
}: Element ): Element | undefined {
	if ( ! parent || parent === parent.ownerDocument.body ) {
		return undefined;
	}
	const hasBox = styleOf( parent ).display !== 'contents';
	return outermostBoxAround( parent ) ?? ( hasBox ? parent : undefined );
}

/** Clips the page's wrapper, if the host could pass the end of the page. Themes often give the body a fixed height. */
function endClips( host: HTMLElement, layer: Layer ): Clip[] {
	const { body, documentElement: root } = host.ownerDocument;
	const reach = reachOf( host, layer );
	const { bottom } = host.getBoundingClientRect();
	if ( reach === 0 || bottom + reach <= root.scrollHeight - root.scrollTop ) {
		return [];
	}
	const wrapper = outermostBoxAround( host ) ?? body;
	const cutsNothing =
		styleOf( wrapper ).overflowY === 'clip' ||
		wrapper.scrollHeight <= wrapper.clientHeight;
	if ( ! isOpen( wrapper ) || ! cutsNothing ) {
		return [];
	}
	const end: Clip = [ wrapper, { overflowY: 'clip' } ];
	if ( wrapper !== body ) {
		return [ end ];
	}
	// Unless the root has a value of its own, the body's would lock the viewport.
	const sides = sideClips( host.ownerDocument );
	return sides.length > 0 ? [ ...sides, end ] : [];
}

/** A panel, or a wrapper with `overflow-x: hidden`, gets no scrollbar that it has not now. */
function boxClips( box: Element ): Clip[] {
	const { overflowX, overflowY } = styleOf( box );
	// Another run may be holding it, and end first.
	const isIdle = ( value: string, fits: boolean ) =>
		value === 'hidden' || ( value === 'auto' && fits );
	const clips: Clip[] = [];
	if ( isIdle( overflowX, box.scrollWidth <= box.clientWidth ) ) {
		clips.push( [ box, { overflowX: 'hidden' } ] );
	}
	if ( isIdle( overflowY, box.scrollHeight <= box.clientHeight ) ) {
		clips.push( [ box, { overflowY: 'hidden' } ] );
	}
	return clips;
}

/** The boxes that a run is holding, which no longer look as if they could scroll. */
const heldBoxes = new WeakSet< Element >();

function boxAround( host: Element ): Element | undefined {
	const natural = scrollBoxOf( host );
	for ( let box = host.parentElement; box; box = box.parentElement ) {
		if ( box === natural || heldBoxes.has( box ) ) {
			heldBoxes.add( box );
			return box;
		}
	}
	return undefined;
}

/**
 * Keeps a layer's movement from adding space to scroll to, and returns what
 * lets go. `clip` makes no scroll container, so sticky elements still stick.
 */
export function clip( host: HTMLElement, layer: Layer ): () => void {
	const box = boxAround( host );
	const pins = [
		...( maySpill( layer ) ? sideClips( host.ownerDocument ) : [] ),
		...( box ? boxClips( box ) : endClips( host, layer ) ),
	].map( ( [ element, styles ] ) => pin( element, styles ) );
	return () => pins.forEach( ( held ) => held.cancel() );
}
