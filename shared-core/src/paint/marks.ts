import type { Painter } from '../engine/painter';
import { windowOf } from '../environment/window';
import { joinBoxes, type Box } from './lines';
import { styleOf, textsIn } from './stage';

interface Pen {
	/** In percent of a line's box. */
	path_: string;
	/** As a share of a line's height. */
	width_: number;
	css_?: string;
	/** Whether one path goes round all the lines. */
	isAround_?: boolean;
}

/** For what has no text to go by. */
const LINE_HEIGHT = 60;

/** The boxes of nodes, measured from an element that is one pixel wide, and so tells its scale. */
function boxesOf( nodes: Node[], origin: Element ): Box[] {
	const { x, y, width } = origin.getBoundingClientRect();
	const range = new Range();
	return nodes.flatMap( ( node ) => {
		range.selectNode( node );
		return [ ...( width ? range.getClientRects() : [] ) ].map(
			( { left, top, right, bottom } ) =>
				[ left - x, top - y, right - x, bottom - y ].map(
					( edge ) => edge / width
				) as Box
		);
	} );
}

/** Makes a painter that draws on the marked words, or else on all the text. */
const drawingWith =
	( { path_, width_, css_ = '', isAround_ }: Pen ): Painter =>
	( {
		host,
		targets,
		layer: { color = '', easing },
		add,
		onFrame,
		onClear,
	} ) => {
		const document = host.ownerDocument;
		const create = ( name: string ) =>
			document.createElementNS( 'http://www.w3.org/2000/svg', name );
		const marked = [
			...host.querySelectorAll< HTMLElement >( '.letterplay-mark' ),
		];

		( marked[ 0 ] ? marked : targets ).forEach( ( subject, index ) => {
			const ink = document.createElement( 'letterplay-ink' );
			const svg = ink.appendChild( create( 'svg' ) );
			const texts = () =>
				textsIn( subject ).filter( ( text ) => text.data.trim() );
			const last = texts().pop();
			const isEditable = last?.parentElement!.isContentEditable;
			ink.inert = true;
			ink.style.position = 'absolute';
			svg.style.cssText = `position:absolute;width:1px;height:1px;max-width:none;overflow:visible;fill:none;stroke-linecap:round;stroke:${ styleOf( subject ).color };${ css_ };stroke:${ color }`;
			// An editor would take what is put in its text for the author's.
			( isEditable ? document.body : ( last ?? subject ) ).after( ink );
			ink.style.zIndex = last && ! isEditable ? '-1' : '';

			const layOut = () => {
				const boxes = boxesOf( last ? texts() : [ subject ], svg );
				svg.replaceChildren(
					...joinBoxes( boxes, isAround_ ).map(
						( [ left, top, right, bottom ], line, { length } ) => {
							const stroke = create( 'path' );
							stroke.setAttribute(
								'd',
								path_.replace(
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
							stroke.style.cssText = `stroke-dasharray:${ 1 - line / length } 9;stroke-width:${ width_ * ( last ? boxes[ 0 ][ 3 ] - boxes[ 0 ][ 1 ] : LINE_HEIGHT ) }`;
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
				ink.remove();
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

export const highlight = drawingWith( {
	path_: 'M-1,58 Q50,52 101,54',
	width_: 0.66,
	css_: 'stroke:#fc0;opacity:.5;stroke-linecap:butt',
} );
export const underline = drawingWith( {
	path_: 'M0,94 Q45,85 100,91',
	width_: 0.055,
} );
export const strike = drawingWith( {
	path_: 'M-2,62 Q50,52 102,52',
	width_: 0.055,
} );
export const circle = drawingWith( {
	path_: 'M72,6 C35,-8 -9,8 -8,54 S40,108 62,103 S111,84 108,44 S62,-4 34,10',
	width_: 0.04,
	isAround_: true,
} );
