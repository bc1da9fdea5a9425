/* The two ways in which a stage holds its phrases. The player and the renderer treat them alike. */
import { sentencesOf, showSentence } from './sentences';

/** One thing that a stage can say. */
export interface Phrase {
	/** The whole text, once this phrase is shown. */
	sentence: HTMLElement;
	/** The elements in it that change, in reading order. */
	words: () => Element[];
	show: () => void;
}

/** In a Letter Morph each phrase has a sentence of its own. */
export const phraseIn = ( sentence: HTMLElement ): Phrase => ( {
	sentence,
	words: () => [ ...sentence.querySelectorAll( 'letterplay-phrase' ) ],
	show: () => showSentence( sentence ),
} );

export const stackedPhrases = ( stage: HTMLElement ): Phrase[] =>
	sentencesOf( stage ).map( phraseIn );

/** The words have glided to their new places, but Chromium would count a layout shift unless their boxes are new ones. */
function layOutAnew( sentence: HTMLElement ): void {
	sentence.style.display = 'none';
	sentence.getClientRects();
	sentence.style.display = '';
}

/**
 * Inside other text there is one sentence, and the phrases take turns in its slots.
 * The first is there to begin with. plugin/includes/inline-morph/stage.php prints the
 * others in a hidden list: a child for each phrase, holding a child for each slot.
 */
export function inlinePhrases( list: HTMLElement ): Phrase[] {
	const [ sentence ] = sentencesOf( list.parentElement as HTMLElement );
	const slots = [
		...sentence.querySelectorAll< HTMLElement >( 'letterplay-phrase' ),
	].filter( ( slot ) => slot.dataset.morph === list.dataset.morph );
	const others = [ ...list.children ].map( ( { children } ) => [
		...children,
	] );
	// Each phrase's nodes rest in its own holders, so none is copied and a translation of them lasts.
	const first = slots.map( () => list.ownerDocument.createElement( 'span' ) );
	let shown: Element[] = first;

	return [ first, ...others ].map( ( holders ) => ( {
		sentence,
		words: () => slots,
		show() {
			showSentence( sentence );
			if ( holders !== shown ) {
				slots.forEach( ( slot, index ) => {
					shown[ index ].append( ...slot.childNodes );
					slot.append( ...holders[ index ].childNodes );
				} );
				shown = holders;
				layOutAnew( sentence );
			}
		},
	} ) );
}
