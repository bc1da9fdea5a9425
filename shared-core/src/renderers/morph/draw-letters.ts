import type { Cut } from '../../text/types';
import { REST, type Letter } from './plan/letter';
import { show } from './sentences';

/** Draws a sentence as words and letters. */
export type Cutter = ( sentence: HTMLElement ) => Cut;

export interface DrawnLetter extends Letter {
	node: HTMLElement;
}

/** Shows a sentence, and draws a copy of each of its letters into `overlay`, which covers it. */
export function drawLetters(
	sentence: HTMLElement,
	overlay: HTMLElement,
	cut: Cutter
): DrawnLetter[] | undefined {
	const stage = sentence.parentNode as HTMLElement;
	// The block's underline or gradient is copied only if it is the sentence's own.
	show( stage, sentence, ';text-decoration:inherit;background:inherit' );
	const { chars, layer, revert } = cut( sentence );
	// The copies outlive this sentence's turn, so they move out of it.
	revert();
	overlay.append( layer );
	show( stage, sentence );

	if ( ! chars[ 0 ] && sentence.textContent.trim() ) {
		return;
	}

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
			node,
			text,
			// Its markup, but for its place and the rounding of its size.
			look: node.outerHTML.replace( /(left|top):[^;]+|\.\d+/g, '' ),
			word: edgesWord ? node : parent,
			fixed:
				part && part + ( counts[ part ] = ( counts[ part ] ?? 0 ) + 1 ),
			x: box.x + box.width / 2,
			y: box.y + box.height / 2,
			width: box.width,
			height: box.height,
			pose: REST,
		};
	} );
}
