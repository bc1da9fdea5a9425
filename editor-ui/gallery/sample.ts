import { _x } from '@wordpress/i18n';
import { graphemes } from '../../shared-core/src/text/typography/words';
import { blockText } from '../page/blocks';
import { blockElement } from '../preview/block-element';

const ROOM = 8;

/** As much of a block's text as fits a tile: its first words, or else its first letters. */
export function sampleOf( clientId: string ): string {
	const isWritable = blockElement( clientId )?.matches( '.rich-text' );
	const text =
		blockText( clientId ) ||
		( isWritable ? _x( 'Text', 'sample of an effect', 'letterplay' ) : '' );
	const letters = graphemes( text.slice( 0, 200 ) );
	if ( letters.length <= ROOM ) {
		return text;
	}
	const wordEnd = letters.lastIndexOf( ' ', ROOM );
	return letters.slice( 0, wordEnd >= 2 ? wordEnd : ROOM - 2 ).join( '' );
}
