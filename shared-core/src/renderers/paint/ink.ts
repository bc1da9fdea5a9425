import { joinBoxes, withoutDropCap, type Box } from './lines';
import { styleOf, textsIn } from './stage';

export interface Pen {
	/** In percent of a line's box, from where the text starts. */
	path: string;
	/** As a share of a line's height. */
	width: number;
	css?: string;
	/** Whether one path goes round all the lines. */
	isAround?: boolean;
}

/** For what has no text to go by. */
const LINE_HEIGHT = 60;

/** Text in a closed Details block or a submenu has boxes, or would hide the drawing beside it. */
const isShown = ( { parentElement: parent }: Text ) =>
	parent!.checkVisibility?.( { visibilityProperty: true } ) !== false ||
	styleOf( parent! ).display === 'contents';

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

/**
 * Lays a drawing behind an element's text. Its dash offset, from 1 to 0, draws the lines in turn.
 * Gives the drawing, a function that measures and returns the one that redraws,
 * and the innermost element that holds all the text.
 *
 * @param subject What is marked.
 * @param pen     How.
 * @param color   In place of the pen's own, or the text's.
 * @param piece   A piece of split text, to put the drawing beside.
 */
export function addInk(
	subject: HTMLElement,
	pen: Pen,
	color = '',
	piece?: HTMLElement
): [ SVGElement, () => () => void, HTMLElement ] {
	const document = subject.ownerDocument;
	const create = ( name: string ) =>
		document.createElementNS( 'http://www.w3.org/2000/svg', name );
	const texts = () =>
		textsIn( subject ).filter(
			( text ) => text.data.trim() && isShown( text )
		);
	const shown = texts();
	const [ first ] = shown;
	const last = shown.at( -1 );
	let holder = last?.parentElement ?? subject;
	while ( first && ! holder.contains( first ) ) {
		holder = holder.parentElement!;
	}
	const isEditable = last?.parentElement!.isContentEditable;
	const { color: textColor, direction } = styleOf( subject );
	const svg = create( 'svg' );
	svg.ariaHidden = 'true';
	svg.style.cssText = `position:absolute;z-index:${ last && ! isEditable ? -1 : 0 };width:1px;height:1px;max-width:none;overflow:visible;pointer-events:none;fill:none;stroke-linecap:round;stroke:${ textColor };${ pen.css ?? '' };stroke:${ color }`;
	// An editor would take what is put in its text for the author's, and the splitter would split again.
	( piece ?? ( isEditable ? document.body : ( last ?? subject ) ) ).after(
		svg
	);

	function redraw( all: Box[] ) {
		const boxes = withoutDropCap( all );
		const lines = joinBoxes( boxes, pen.isAround );
		const { length } = lines;
		[ ...svg.children ]
			.slice( length )
			.forEach( ( path ) => path.remove() );
		lines.forEach( ( [ left, top, right, bottom ], line ) => {
			const path = ( svg.children[ line ] ??
				svg.appendChild( create( 'path' ) ) ) as SVGElement;
			const place = ( _: string, x: number, y: number ) =>
				`${ left + ( ( direction === 'rtl' ? 100 - x : x ) * ( right - left ) ) / 100 },${ top + ( y * ( bottom - top ) ) / 100 }`;
			path.setAttribute(
				'd',
				pen.path.replace( /(-?\d+),(-?\d+)/g, place )
			);
			path.setAttribute( 'pathLength', `${ 1 / length }` );
			path.style.cssText = `stroke-dasharray:${ 1 - line / length } 9;stroke-width:${ pen.width * ( last ? boxes[ 0 ][ 3 ] - boxes[ 0 ][ 1 ] : LINE_HEIGHT ) }`;
		} );
	}
	return [
		svg,
		() => redraw.bind( null, boxesOf( last ? texts() : [ subject ], svg ) ),
		holder,
	];
}
