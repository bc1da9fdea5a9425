import { box } from '../../text/box';
import { textsIn } from '../../text/nodes';
import { styleOf } from '../../text/styles';
import type { Box } from '../../text/types';
import { joinBoxes, withoutDropCap } from './lines';

export interface Pen {
	/** In percent of a line's box, from where the text starts. */
	path: string;
	/** As a share of a line's height. */
	width: number;
	/** In place of the text's. */
	color?: string;
	css?: string;
	/** Whether one path goes round all the lines. */
	isAround?: boolean;
}

interface Ink {
	/** Its dash offset, from 1 to 0, draws the lines in turn. */
	svg: SVGElement;
	/** The innermost element that holds all the text. */
	holder: HTMLElement;
	/** Reads where the text is, and gives what redraws the ink there. */
	measure: () => () => void;
	remove: () => void;
}

/** For what has no text to go by. */
const LINE_HEIGHT = 60;

const SVG = 'http://www.w3.org/2000/svg';

/** Text in a closed Details block or a submenu has boxes, or would hide the drawing beside it. */
const isShown = ( { parentElement: parent }: Text ) =>
	parent!.checkVisibility?.( { visibilityProperty: true } ) !== false ||
	styleOf( parent! ).display === 'contents';

const shownTexts = ( subject: Element ) =>
	textsIn( subject ).filter(
		( text ) => text.data.trim() && isShown( text )
	);

/** The boxes of nodes, measured from an element that is one pixel wide, and so tells its scale. */
function boxesOf( nodes: Node[], origin: Element ): Box[] {
	const { x, y, width: scale } = origin.getBoundingClientRect();
	if ( scale === 0 ) {
		return [];
	}
	const range = new Range();
	return nodes.flatMap( ( node ) => {
		range.selectNode( node );
		return [ ...range.getClientRects() ].map( ( rect ) =>
			box(
				( rect.x - x ) / scale,
				( rect.y - y ) / scale,
				rect.width / scale,
				rect.height / scale
			)
		);
	} );
}

/** A pen's path, stretched over a line. */
const pathOver = ( pen: Pen, line: Box, rtl: boolean ) =>
	pen.path.replace( /(-?\d+),(-?\d+)/g, ( _, along, down ) => {
		const fromLeft = rtl ? 100 - along : along;
		return `${ line.x + ( fromLeft * line.width ) / 100 },${ line.y + ( down * line.height ) / 100 }`;
	} );

/** Gives each line a path. Their dashes are such that one offset draws them in turn. */
function drawPaths( svg: SVGElement, paths: string[], width: number ) {
	const { length } = paths;
	[ ...svg.children ].slice( length ).forEach( ( path ) => path.remove() );
	paths.forEach( ( outline, line ) => {
		const path = ( svg.children[ line ] ??
			svg.appendChild(
				svg.ownerDocument.createElementNS( SVG, 'path' )
			) ) as SVGElement;
		path.setAttribute( 'd', outline );
		path.setAttribute( 'pathLength', `${ 1 / length }` );
		path.style.cssText = `stroke-dasharray:${ 1 - line / length } 9;stroke-width:${ width }`;
	} );
}

/**
 * Lays a drawing behind an element's text.
 *
 * @param subject What is marked.
 * @param pen     How.
 * @param piece   A piece of split text, to put the drawing beside.
 */
export function addInk(
	subject: HTMLElement,
	pen: Pen,
	piece?: HTMLElement
): Ink {
	const document = subject.ownerDocument;
	const texts = shownTexts( subject );
	const last = texts.at( -1 );
	let holder = last?.parentElement ?? subject;
	while ( last && ! holder.contains( texts[ 0 ] ) ) {
		holder = holder.parentElement!;
	}
	const isEditable = last?.parentElement!.isContentEditable;
	// In a shadow root, so that a copy of the block has no stale drawing.
	const ink = document.createElement( 'letterplay-ink' );
	const svg = document.createElementNS( SVG, 'svg' );
	ink.style.display = 'contents';
	ink.attachShadow( { mode: 'open' } ).append( svg );
	svg.ariaHidden = 'true';
	svg.style.cssText = `position:absolute;z-index:${ last && ! isEditable ? -1 : 0 };width:1px;height:1px;overflow:visible;pointer-events:none;fill:none;stroke-linecap:round;stroke:${ pen.color ?? 'currentcolor' };${ pen.css ?? '' }`;

	function insert() {
		// An editor would take what is put in its text for the author's.
		const beside = isEditable
			? document.body
			: shownTexts( subject ).at( -1 );
		( piece ?? beside ?? subject ).after( ink );
	}

	function measure() {
		// A script that rewrites the text takes the ink out with it.
		if ( ! ink.isConnected ) {
			insert();
		}
		const { color, direction } = styleOf( subject );
		const isInherited = color === styleOf( ink ).color;
		const boxes = withoutDropCap(
			boxesOf( last ? shownTexts( subject ) : [ subject ], svg )
		);
		const lineHeight = last ? ( boxes[ 0 ]?.height ?? 0 ) : LINE_HEIGHT;
		const paths = joinBoxes( boxes, pen.isAround ).map( ( line ) =>
			pathOver( pen, line, direction === 'rtl' )
		);
		return () => {
			svg.style.color = isInherited ? '' : color;
			drawPaths( svg, paths, pen.width * lineHeight );
		};
	}

	insert();
	return { svg, holder, measure, remove: () => ink.remove() };
}
