import { styleOf } from '../../text/styles';
import { NUMBER, shareOf } from './numbers';
import { rewriting } from './rewrite';

/** Each number counts in a box of its final width, so the words round it keep still. */
export const count = rewriting( ( texts, stage ) => {
	const counters: [ Text, string ][] = [];
	for ( let text of texts ) {
		for (
			let match = NUMBER.exec( text.data );
			match;
			match = NUMBER.exec( text.data )
		) {
			const number = text.splitText( match.index );
			const box = text.ownerDocument.createElement( 'letterplay-number' );
			text = number.splitText( match[ 0 ].length );
			text.before( box );
			box.append( number );
			// It keeps to a unit that follows it, and otherwise to the side of its text.
			const side = /^\S/.test( text.data )
				? 'end'
				: styleOf( box ).textAlign;
			box.style.cssText = `display:inline-flex;justify-content:${ side };text-indent:0;text-decoration:inherit`;
			box.style.width = styleOf( box ).width;
			counters.push( [ number, match[ 0 ] ] );
			stage.onClear( () => box.replaceWith( number ) );
		}
	}
	return ( presence ) =>
		counters.forEach( ( [ number, written ] ) => {
			number.data = presence < 1 ? shareOf( written, presence ) : written;
		} );
} );
