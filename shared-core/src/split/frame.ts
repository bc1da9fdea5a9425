import { box } from './box';
import { isTransformed } from './collect';
import type { Frame } from './model';
import { styleOf } from './styles';
import type { Box } from './types';

/**
 * A turned or tilted box cannot be worked back from its bounding rectangle, so
 * the transforms around the host are held still, unpainted, while it is read.
 */
export function holdTransforms( host: Element ): () => void {
	const held: Animation[] = [];
	for (
		let element: Element | null | undefined = host;
		element;
		element =
			element.parentElement ?? ( element.parentNode as ShadowRoot )?.host
	) {
		if ( isTransformed( styleOf( element ) ) ) {
			held.push(
				element.animate(
					{ transform: 'scale(1)', rotate: 'none', scale: 'none' },
					{ fill: 'both' }
				)
			);
		}
	}
	return () => held.forEach( ( animation ) => animation.cancel() );
}

export function frameOf( host: Element, vertical: boolean ): Frame {
	const { x, y } = host.getClientRects()[ 0 ] ?? box( 0, 0, 0, 0 );
	const zoom = host.currentCSSZoom || 1;
	const turn = ( a: Box ) =>
		vertical ? box( a.y, a.x, a.height, a.width ) : a;
	return {
		turn_: turn,
		boxes_( source ) {
			const boxes: Box[] = [];
			const rects = source.getClientRects();
			for ( let i = 0; i < rects.length; i++ ) {
				const rect = rects[ i ];
				const found = turn(
					box(
						( rect.x - x ) / zoom,
						( rect.y - y ) / zoom,
						rect.width / zoom,
						rect.height / zoom
					)
				);
				if ( found.width ) {
					boxes.push( found );
				}
			}
			return boxes;
		},
	};
}
