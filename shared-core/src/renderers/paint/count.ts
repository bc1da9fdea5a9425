import { alignmentOf } from '../../text/alignment';
import { styleOf } from '../../text/styles';
import { NUMBER, shareOf } from './numbers';
import { rewriting } from './rewrite';

/** A number, with a short sign or unit that is written against it. */
const COUNTED = new RegExp(
	`((?<!\\S)[^\\s\\p{Nd}]{1,3})?(${ NUMBER.source })([^\\s\\p{Nd}]{1,4}(?!\\S))?`,
	'u'
);

const SIDES = [ 'left', 'center', 'right' ];

/** Each number counts in a box of its final width, so the words round it keep still. In the box it is aligned as its text is. */
export const count = rewriting( ( texts, stage ) => {
	const side = SIDES[ 2 * alignmentOf( stage.host ) ];
	const counters: [ Text, string[] ][] = [];
	for ( let text of texts ) {
		for (
			let match = COUNTED.exec( text.data );
			match;
			match = COUNTED.exec( text.data )
		) {
			const counter = text.splitText( match.index );
			const box = text.ownerDocument.createElement( 'letterplay-number' );
			text = counter.splitText( match[ 0 ].length );
			text.before( box );
			box.append( counter );
			box.style.cssText = `display:inline-flex;justify-content:${ side };text-indent:0;text-decoration:inherit`;
			box.style.width = styleOf( box ).width;
			counters.push( [ counter, match.slice( 1 ) ] );
			stage.onClear( () => box.replaceWith( counter ) );
		}
	}
	return ( presence ) =>
		counters.forEach( ( [ counter, [ sign = '', number, unit = '' ] ] ) => {
			const shown = presence < 1 ? shareOf( number, presence ) : number;
			counter.data = sign + shown + unit;
		} );
} );
