import { styleOf } from '../../text/styles';
import type { Painter } from '../renderer';
import { framesByPresence, playPlain } from './stage';

/** Draws the lines of inline SVG, then fills them. A shape with no line borrows one meanwhile, and anything else fades. */
export const draw: Painter = ( stage ) =>
	stage.targets.forEach( ( target, index ) => {
		const shapes = [
			...target.querySelectorAll< SVGGeometryElement >( 'svg *' ),
		].filter(
			// Measuring a shape that is not displayed throws.
			( shape ) =>
				'getTotalLength' in shape && shape.getClientRects().length > 0
		);
		if ( shapes.length === 0 || target.textContent.trim() ) {
			playPlain( stage, index );
		}
		for ( const shape of shapes ) {
			const length = shape.pathLength.baseVal || shape.getTotalLength();
			const { stroke, fill, fillOpacity } = styleOf( shape );
			const frames = framesByPresence( stage, ( presence ) => ( {
				strokeDasharray: `${ length } ${ length * 2 }`,
				strokeDashoffset: presence > 0 ? 0 : length * 1.01,
				fillOpacity: presence < 1 ? 0 : fillOpacity,
				...( stroke === 'none' && {
					stroke: fill,
					strokeWidth: presence < 1 ? '3%' : '0%',
				} ),
			} ) );
			stage.add( shape, frames, index );
		}
	} );
