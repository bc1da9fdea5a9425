import { onAbort } from '../../environment/listen';
import { styleOf } from './arrangement';
import { ancestorsOf } from './surroundings';

/** The wrappers that are being clipped: for how many scenes, and how to give each back. */
const clipped = new WeakMap< Element, { scenes: number; undo: () => void } >();

function blocksSticking( box: HTMLElement ): boolean {
	const { body, documentElement } = box.ownerDocument;
	// The body's overflow usually belongs to the viewport.
	const isViewport =
		box === body && styleOf( documentElement ).overflowY === 'visible';
	return (
		! isViewport &&
		! [ 'visible', 'clip' ].includes( styleOf( box ).overflowY )
	);
}

function clip( box: HTMLElement ): () => void {
	const { style } = box;
	const { overflowX, overflowY, display, minWidth } = style;
	style.setProperty( 'overflow', 'clip', 'important' );
	// As `hidden` did, it still holds its floats and margins, and may shrink in a row.
	style.minWidth ||= '0';
	if ( styleOf( box ).display === 'block' ) {
		style.display = 'flow-root';
	}
	return () =>
		Object.assign( style, { overflowX, overflowY, display, minWidth } );
}

/** A wrapper with `overflow: hidden` keeps anything in it from sticking. `clip` cuts the same and does not. */
export function letStick(
	track: HTMLElement,
	scroller: HTMLElement,
	signal: AbortSignal
): void {
	for ( const box of ancestorsOf( track, scroller ) ) {
		const held =
			clipped.get( box ) ??
			( blocksSticking( box ) && { scenes: 0, undo: clip( box ) } );
		if ( held ) {
			held.scenes++;
			clipped.set( box, held );
			onAbort( signal, () => {
				if ( --held.scenes === 0 ) {
					clipped.delete( box );
					held.undo();
				}
			} );
		}
	}
}
