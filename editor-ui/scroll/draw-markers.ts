import { __, isRTL } from '@wordpress/i18n';
import {
	scrollGeometry,
	scrollPosition,
	scrollerOf,
} from '../../shared-core/src/drivers/scroller';
import { windowOf } from '../../shared-core/src/environment/window';
import type { Meeting } from '../../shared-core/src/timeline/roles/driver';

/** The tags are `inset` apart, since both may be on one line. */
const ENDS = [
	{ label: __( 'Start', 'letterplay' ), color: '#007017', inset: 0 },
	{ label: __( 'End', 'letterplay' ), color: '#b32d2e', inset: 48 },
];

const TAG_HEIGHT = 18;

/** Styled inline: none of the editor's style sheets is in the canvas. */
function addLine(
	sheet: HTMLElement,
	{ label, color, inset }: ( typeof ENDS )[ number ],
	isOfScreen: boolean
) {
	const line = sheet.appendChild(
		sheet.ownerDocument.createElement( 'div' )
	);
	const tag = line.appendChild( sheet.ownerDocument.createElement( 'span' ) );
	line.style.cssText = `position:absolute;box-shadow:0 1px #fff8;border-top:1px ${
		isOfScreen ? 'dashed' : 'solid'
	} ${ color }`;
	// At the far end of the line, since the block toolbar covers the near one.
	const side = isRTL() ? 'left' : 'right';
	tag.style.cssText = `position:absolute;${ side }:${ inset }px;padding:0 6px;background:${ color };color:#fff;font:500 11px/${ TAG_HEIGHT }px system-ui,sans-serif`;
	tag.textContent = label;
	return line;
}

/** The tag hangs from its line, or stands on it where that keeps it in sight or off the block. */
function place( line: HTMLElement, top: number, isTagAbove: boolean ) {
	line.style.top = `${ top }px`;
	( line.firstElementChild as HTMLElement ).style.top = `${
		isTagAbove ? -TAG_HEIGHT : 0
	}px`;
}

/** Draws each meeting as a line on the block and a line on the screen. Gives the function that takes them away. */
export function drawMarkers(
	block: HTMLElement,
	meetings: Meeting[]
): () => void {
	const page = block.ownerDocument;
	const view = windowOf( block );
	const sheet = page.createElement( 'div' );
	sheet.className = 'letterplay-markers';
	sheet.ariaHidden = 'true';
	sheet.style.cssText =
		'position:fixed;z-index:21;overflow:hidden;pointer-events:none';
	const pairs = meetings.map( ( meeting, index ) => ( {
		meeting,
		onScreen: addLine( sheet, ENDS[ index ], true ),
		onBlock: addLine( sheet, ENDS[ index ], false ),
	} ) );

	function draw() {
		const scroller = scrollerOf( block, false, false );
		const { top, left } =
			scroller === page.scrollingElement
				? { top: 0, left: 0 }
				: scroller.getBoundingClientRect();
		const { offset, size, port } = scrollGeometry( block, scroller, false );
		const blockTop = offset - scrollPosition( scroller, false );
		const box = block.getBoundingClientRect();
		Object.assign( sheet.style, {
			top: `${ top }px`,
			left: `${ left }px`,
			width: `${ scroller.clientWidth }px`,
			height: `${ port }px`,
		} );
		for ( const { meeting, onScreen, onBlock } of pairs ) {
			const { element, screen } = meeting;
			place( onScreen, ( ( port - 1 ) * screen ) / 100, screen > 50 );
			place( onBlock, blockTop + ( size * element ) / 100, ! element );
			onScreen.style.insetInline = '0';
			onBlock.style.left = `${ box.left - left }px`;
			onBlock.style.width = `${ box.width }px`;
		}
	}

	// Outside the body, which the editor may make editable.
	page.documentElement.append( sheet );
	const sizes = new view.ResizeObserver( draw );
	[ block, page.body ].forEach( ( element ) => sizes.observe( element ) );
	view.addEventListener( 'scroll', draw, true );
	view.addEventListener( 'resize', draw );
	return () => {
		sizes.disconnect();
		view.removeEventListener( 'scroll', draw, true );
		view.removeEventListener( 'resize', draw );
		sheet.remove();
	};
}
