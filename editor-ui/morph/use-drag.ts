import { useState } from '@wordpress/element';
import type { MouseEvent, PointerEvent } from 'react';

/** Reorders rows with the pointer. Native dragging is taken: it moves the whole block. */
export function useDrag( onMove: ( from: number, to: number ) => void ) {
	const [ drag, setDrag ] = useState< { from: number; to: number } >();

	function follow( { currentTarget, clientY }: PointerEvent, from: number ) {
		const rows = currentTarget
			.closest( '.letterplay-phrases' )
			?.querySelectorAll( '.letterplay-phrase' );
		const to = [ ...( rows ?? [] ) ].findLastIndex(
			( row ) => row.getBoundingClientRect().top <= clientY
		);
		setDrag( { from, to: Math.max( 0, to ) } );
	}

	function classOf( index: number ) {
		if ( index === drag?.from ) {
			return 'is-dragged';
		}
		if ( index !== drag?.to ) {
			return '';
		}
		return index < drag.from ? 'is-drop-before' : 'is-drop-after';
	}

	return ( index: number ) => ( {
		className: classOf( index ),
		grip: {
			onMouseDown: ( event: MouseEvent ) => event.preventDefault(),
			onPointerDown( event: PointerEvent ) {
				event.currentTarget.setPointerCapture( event.pointerId );
				follow( event, index );
			},
			onPointerMove: ( event: PointerEvent ) =>
				drag && follow( event, index ),
			onPointerUp: () => drag && onMove( drag.from, drag.to ),
			onLostPointerCapture: () => setDrag( undefined ),
		},
	} );
}
