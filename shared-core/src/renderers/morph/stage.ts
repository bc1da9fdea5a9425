/** The markup that the player works on. plugin/includes/letter-morph.php prints the same. */

type Content = string | Node;

export interface Text {
	phrases: Content[];
	/** Fixed text, with any space that it needs. */
	before?: Content;
	after?: Content;
}

/** One for each phrase that is not empty, with the fixed text around it. */
export function createSentences(
	document: Document,
	{ phrases, before, after }: Text
): HTMLElement[] {
	const part = ( name: string, content: Content = '' ) => {
		const element = document.createElement( `letterplay-${ name }` );
		element.append(
			typeof content === 'string' ? content : content.cloneNode( true )
		);
		return element;
	};
	const parts = phrases.map( ( phrase ) => part( 'phrase', phrase ) );
	const filled = parts.filter(
		( phrase ) =>
			phrase.textContent?.trim() || phrase.querySelector( 'img,svg' )
	);
	const atLeastOne = filled.length > 0 ? filled : [ part( 'phrase' ) ];
	return atLeastOne.map( ( phrase ) => {
		const sentence = part( 'sentence' );
		sentence.replaceChildren(
			part( 'before', before ),
			phrase,
			part( 'after', after )
		);
		return sentence;
	} );
}

export function createStage( document: Document, text: Text ): HTMLElement {
	const stage = document.createElement( 'letterplay-morph' );
	stage.append( ...createSentences( document, text ) );
	return stage;
}
