import type { MorphAttributes } from '../../editor-ui/morph/attributes';

const TAG_OR_BARE = /<\/?[a-z][^>]*>|&(?!#?\w+;)|[<>]/gi;
const REFERENCE = /&#0?(38(?=;(?!#?\w+;))|60(?=;(?!\/?[a-z]))|62);/gi;
const KEPT = /\ufdd0(\d\d)/g;

/**
 * HTML forgives a bare `&`, `<` or `>`, but kses and the parser rewrite each.
 * Saved as numeric references, they can be told from `&amp;` and given back.
 */
export const toSaved = ( html: string ): string =>
	html.replace( TAG_OR_BARE, ( found ) =>
		found.length > 1 ? found : `&#0${ found.charCodeAt( 0 ) };`
	);

/** Reads the text out of saved HTML. A `query` source alone would make each phrase an object. */
export function fromSaved(
	html: string
): Pick< MorphAttributes, 'phrases' | 'before' | 'after' > {
	const { body } = document.implementation.createHTMLDocument( '' );
	// A noncharacter carries each reference through the parser.
	body.innerHTML = html.replace( REFERENCE, '\ufdd0$1' );
	const read = ( part: string ) =>
		[ ...body.querySelectorAll( `.letterplay-morph__${ part }` ) ].map(
			( { innerHTML } ) =>
				innerHTML.replace( KEPT, ( _, code ) =>
					String.fromCharCode( Number( code ) )
				)
		);
	return {
		phrases: read( 'phrase' ),
		before: read( 'before' ).join( '' ),
		after: read( 'after' ).join( '' ),
	};
}
