import { drawText } from '../split/draw';
import { measureText } from '../split/measure';
import { REST, type Letter } from './plan/letter';

export interface DrawnLetter extends Letter {
	node_: HTMLElement;
}

/** Draws a copy of each letter of a sentence that is showing into `overlay`, which covers it. */
export function drawLetters(
	sentence: HTMLElement,
	overlay: HTMLElement
): DrawnLetter[] {
	const { chars, layer, revert } = drawText(
		measureText( sentence, { units: [ 'words', 'chars' ] } )
	);
	// The copies outlive this sentence's turn, so they move out of it.
	revert();
	overlay.append( layer );

	const counts: Record< string, number > = {};
	return chars.map( ( node ) => {
		const { text, box, parent, start, end } = node.piece;
		const part =
			node.piece.node.parentElement?.closest(
				'letterplay-before,letterplay-after'
			)?.localName ?? '';
		const edgesWord =
			/\p{P}/u.test( text ) &&
			( start === parent?.start || end === parent?.end );
		return {
			node_: node,
			text_: text,
			look_: node.outerHTML.replace( /\b(left|top|width):[^;]+/g, '' ),
			word_: part || edgesWord ? node : parent,
			fixed_:
				part && part + ( counts[ part ] = ( counts[ part ] ?? 0 ) + 1 ),
			x_: box.x + box.width / 2,
			y_: box.y + box.height / 2,
			width_: box.width,
			height_: box.height,
			pose_: REST,
		};
	} );
}
