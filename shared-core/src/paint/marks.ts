import type { Painter } from '../engine/painter';
import { windowOf } from '../environment/window';
import { joinBoxes, type Box } from './lines';
import { styleOf, textsIn } from './stage';

/**
 * Makes a painter that draws with a pen on the marked words, or else on all the text.
 *
 * @param path     In percent of each line's box.
 * @param width    Of the pen, as a share of the line's height.
 * @param ink      The pen's style.
 * @param isAround Whether one path goes round all the lines.
 */
const pen =
	( path: string, width: number, ink = '', isAround?: boolean ): Painter =>
	( { host, targets, layer: { color, easing }, add, onFrame, onClear } ) => {
		const document = host.ownerDocument;
		const create = ( name: string ) =>
			document.createElementNS(
				'http://www.w3.org/2000/svg',
				name
			) as SVGElement;
		const marked = [
			...host.querySelectorAll< HTMLElement >( '.letterplay-mark' ),
		];

		( marked[ 0 ] ? marked : targets ).forEach( ( subject, index ) => {
			const svg = create( 'svg' );
			const texts = textsIn( subject ).filter( ( text ) =>
				text.data.trim()
			);
			const last = texts.at( -1 ) ?? subject;
			const range = new Range();
			svg.ariaHidden = 'true';
			svg.style.cssText = `position:absolute;width:1px;height:1px;overflow:visible;pointer-events:none;fill:none;stroke-linecap:round;stroke:${ styleOf( subject ).color };${ ink }`;
			if ( color ) {
				svg.style.stroke = color;
			}
			if ( last.parentElement!.isContentEditable ) {
				document.documentElement.append( svg );
			} else {
				last.after( svg );
				svg.style.zIndex = texts[ 0 ] ? '-1' : '';
			}

			const layOut = () => {
				const origin = svg.getBoundingClientRect();
				const boxes = ( texts[ 0 ] ? texts : [ subject ] )
					.flatMap( ( node ) => {
						range.selectNode( node );
						return [ ...range.getClientRects() ];
					} )
					.map(
						( { left, top, right, bottom } ) =>
							// The drawing is one pixel wide, so its width is the ancestors' scale.
							[
								left - origin.x,
								top - origin.y,
								right - origin.x,
								bottom - origin.y,
							].map( ( edge ) => edge / origin.width || 0 ) as Box
					);
				svg.replaceChildren(
					...joinBoxes( origin.width ? boxes : [], isAround ).map(
						( [ left, top, right, bottom ], line, { length } ) => {
							const stroke = create( 'path' );
							stroke.setAttribute(
								'd',
								path.replace(
									/(-?\d+),(-?\d+)/g,
									( _, x, y ) =>
										`${ left + ( x * ( right - left ) ) / 100 },${ top + ( y * ( bottom - top ) ) / 100 }`
								)
							);
							// All lines inherit one offset, and these make each take its turn.
							stroke.setAttribute(
								'pathLength',
								`${ 1 / length }`
							);
							stroke.style.cssText = `stroke-dasharray:${ 1 - line / length } 9;stroke-width:${ width * ( texts[ 0 ] ? boxes[ 0 ][ 3 ] - boxes[ 0 ][ 1 ] : 60 ) }`;
							return stroke;
						}
					)
				);
			};
			const sizes = new ( windowOf( host ).ResizeObserver )( layOut );
			sizes.observe( host );
			document.fonts.addEventListener( 'loadingdone', layOut );
			onClear( () => {
				sizes.disconnect();
				document.fonts.removeEventListener( 'loadingdone', layOut );
				svg.remove();
			} );
			add(
				svg,
				[ { strokeDashoffset: 1.01, easing }, { strokeDashoffset: 0 } ],
				index
			);
			// Changes nothing, but makes a stacking context, which keeps the ink above backgrounds.
			add( subject, [ { opacity: 0, composite: 'add' } ], index );
			onFrame( layOut );
		} );
	};

export const highlight = pen(
	'M-1,58 Q50,52 101,54',
	0.66,
	'stroke:#fc0;opacity:.5;stroke-linecap:butt'
);
export const underline = pen( 'M0,94 Q45,85 100,91', 0.055 );
export const strike = pen( 'M-2,62 Q50,52 102,52', 0.055 );
export const circle = pen(
	'M72,6 C35,-8 -9,8 -8,54 S40,108 62,103 S111,84 108,44 S62,-4 34,10',
	0.04,
	'',
	true
);
