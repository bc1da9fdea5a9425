import { textsIn } from '../../text/nodes';
import { random } from './random';
import { rewriting } from './rewrite';

const LETTER = /[\p{L}\p{N}]\p{M}*/gu;

/** Letters settle from first to last. Unless told, it draws on the text's own, so any script suits. */
export const scramble = rewriting( ( texts, { host, layer } ) => {
	const { characters, speed = 18, seed = 0 } = layer;
	const originals = texts.map( ( text ) => text.data );
	const count = originals.join( '' ).match( LETTER )?.length ?? 1;
	const pool =
		characters?.match( /\S\p{M}*/gu ) ??
		textsIn( host ).flatMap( ( { data } ) => data.match( LETTER ) ?? [] );
	return ( presence, time ) => {
		const tick = Math.floor( ( time * speed ) / 1000 );
		let place = 0;
		const shown = ( letter: string ) => {
			place++;
			const settlesAt = 0.3 + ( 0.69 * place ) / count;
			if ( presence >= settlesAt ) {
				return letter;
			}
			const key = seed + tick * 97 + place + letter.charCodeAt( 0 );
			return pool[ Math.floor( random( key ) * pool.length ) ];
		};
		texts.forEach( ( text, index ) => {
			text.data = originals[ index ].replace( LETTER, shown );
		} );
	};
} );
