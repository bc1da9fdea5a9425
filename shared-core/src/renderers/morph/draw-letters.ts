import type { Cut, Piece, PieceElement } from '../../text/types';
import type { Phrase } from './phrases';
import { REST, type Letter } from './plan/letter';
import { showSentence } from './sentences';

/** Draws a sentence as words and letters. */
export type Cutter = ( sentence: HTMLElement ) => Cut;

export interface DrawnLetter extends Letter {
	node: HTMLElement;
	/** How far its transition had got, from 0 to 1, if it was caught in flight. */
	caughtAt?: number;
}

/** Where fixed text stands to the words that change. */
type Side = 'before' | 'between' | 'after';

/** The block's underline or gradient is copied only if it is the sentence's own. */
const BLOCK_PAINT = 'text-decoration:inherit;background:inherit;';

const PLACES_AND_FRACTIONS = /(left|top):[^;]+|\.\d+/g;
const PUNCTUATION = /\p{P}/u;

/** For two nodes of which neither holds the other. */
const comesBefore = ( node: Node, other: Node ) =>
	node.compareDocumentPosition( other ) === node.DOCUMENT_POSITION_FOLLOWING;

/** Nothing for text that changes. All of it does where a translator has dropped the elements. */
function sideOf( node: Node, words: Element[] ): Side | undefined {
	if (
		words.length === 0 ||
		words.some( ( word ) => word.contains( node ) )
	) {
		return undefined;
	}
	const wordsAhead = words.filter( ( word ) => comesBefore( node, word ) );
	if ( wordsAhead.length === 0 ) {
		return 'after';
	}
	return wordsAhead.length === words.length ? 'before' : 'between';
}

const isEdgePunctuation = ( { text, start, end, parent }: Piece ) =>
	PUNCTUATION.test( text ) &&
	( start === parent?.start || end === parent?.end );

function letterOf(
	node: PieceElement,
	fixed = '',
	isAfter = false
): DrawnLetter {
	const { text, box, parent } = node.piece;
	return {
		node,
		text,
		look: node.outerHTML.replace( PLACES_AND_FRACTIONS, '' ),
		// "Go" is the same word with a comma after it as without.
		word: ! parent || isEdgePunctuation( node.piece ) ? node : parent,
		fixed,
		isAfter,
		x: box.x + box.width / 2,
		y: box.y + box.height / 2,
		width: box.width,
		height: box.height,
		pose: REST,
	};
}

/** A word of the fixed text counts as one letter, unless it runs on into the phrase or breaks across lines. */
function lettersOf(
	{ words, chars }: Cut,
	changing: Element[]
): DrawnLetter[] {
	const charsByWord = new Map< Piece | undefined, PieceElement[] >(
		words.map( ( { piece } ) => [ piece, [] ] )
	);
	chars.forEach( ( char ) =>
		charsByWord.get( char.piece.parent )?.push( char )
	);
	const sideOfPiece = ( { piece }: PieceElement ) =>
		sideOf( piece.node, changing );
	const lengths = { before: 0, between: 0, after: 0 };

	function describe( node: PieceElement ): DrawnLetter {
		const side = sideOfPiece( node );
		if ( ! side ) {
			return letterOf( node );
		}
		lengths[ side ] += node.piece.text.length;
		return letterOf(
			node,
			`${ side } ${ lengths[ side ] }`,
			side === 'after'
		);
	}

	return words.flatMap( ( word ) => {
		const own = charsByWord.get( word.piece ) ?? [];
		const isWhole =
			own.length > 1 &&
			own.every(
				( char ) =>
					sideOfPiece( char ) &&
					char.piece.box.height > word.piece.box.height * 0.75
			);
		return ( isWhole ? [ word ] : own ).map( describe );
	} );
}

/**
 * Shows a phrase, and draws a copy of each letter of its sentence into `overlay`,
 * which covers it. Gives nothing if the splitter cannot draw that text.
 */
export function drawLetters(
	phrase: Phrase,
	overlay: ParentNode,
	cutter: Cutter
): DrawnLetter[] | undefined {
	const { sentence } = phrase;
	phrase.show();
	showSentence( sentence, BLOCK_PAINT );
	const cut = cutter( sentence );
	// The copies outlive this sentence's turn, so they move out of it.
	cut.revert();
	overlay.append( cut.layer );
	showSentence( sentence );

	const hasFailed =
		cut.chars.length === 0 && sentence.textContent.trim() !== '';
	return hasFailed ? undefined : lettersOf( cut, phrase.words() );
}
