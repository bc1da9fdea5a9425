/*
 * `text-transform` depends on the language and on the letters around, which a piece
 * does not have: Greek has a final sigma and drops accents, Dutch capitalises "ij" whole.
 * Each engine has its own rules, so the result is read from the page, and written out.
 */
import type { Run } from '../model';
import { isText } from '../nodes';
import { GREEK } from '../scripts';
import type { RichJob, RichLook } from './model';
import { graphemes } from './words';

/** Draws nothing, and stays within its grapheme. */
const FILLER = '\u034f';

/** The same for a letter in any case, with or without its accents. */
const fold = ( letter: string ) =>
	letter
		.normalize( 'NFKD' )
		.toLowerCase()
		.toUpperCase()
		.replace( /[\s\p{M}\p{Cf}]/gu, '' );

/** Gives what finds the letters that an element shows for each of its texts in turn. */
function shownIn( element: HTMLElement ): ( source: string[] ) => string[] {
	// Each grapheme is kept at the offset of its folded form.
	const shown: string[] = [];
	let folded = '';
	for ( const letter of graphemes( element.innerText ?? '' ) ) {
		shown[ folded.length ] = letter;
		folded += fold( letter );
	}
	let read = 0;
	return ( source ) => {
		const wanted = source.map( fold );
		const found = folded.indexOf( wanted.join( '' ), read );
		if ( found === -1 ) {
			return source;
		}
		read = found;
		return wanted.map( ( { length }, index ) => {
			read += length;
			const letter = shown.slice( read - length, read ).join( '' );
			return letter || source[ index ];
		} );
	};
}

function dependsOnContext( { look, text }: Run< RichLook > ): boolean {
	const { textTransform } = look.style;
	return (
		textTransform === 'capitalize' ||
		( textTransform.endsWith( 'case' ) &&
			( GREEK.test( text ) || look.lang.startsWith( 'ga' ) ) )
	);
}

/** Offsets must not move, so a letter that grew, as ß does, cannot be written out. */
function fitted( shown: string, source: string ): string | undefined {
	const letter = shown === source ? source : shown.normalize();
	return letter.length <= source.length
		? letter.padEnd( source.length, FILLER )
		: undefined;
}

export function writeOutCase( job: RichJob ) {
	const readers = new Map< Element, ReturnType< typeof shownIn > >();
	for ( const run of job.runs ) {
		const { node, look, start, text } = run;
		const mayGrow =
			look.style.textTransform === 'uppercase' && text.includes( 'ß' );
		if ( ! isText( node ) || ! ( mayGrow || dependsOnContext( run ) ) ) {
			continue;
		}
		const parent = node.parentElement!;
		const read = readers.get( parent ) ?? shownIn( parent );
		readers.set( parent, read );
		const source = graphemes( text );
		const shown = read( source );
		run.look = {
			...look,
			shown: shown.flatMap( ( letter, index ) => [
				letter,
				...Array( source[ index ].length - 1 ).fill( '' ),
			] ),
		};
		if ( ! dependsOnContext( run ) ) {
			continue;
		}
		const letters = shown.map( ( letter, index ) =>
			fitted( letter, source[ index ] )
		);
		run.text = letters
			.map( ( letter, index ) => letter ?? source[ index ] )
			.join( '' );
		job.text =
			job.text.slice( 0, start ) +
			run.text +
			job.text.slice( start + text.length );
		// What could not be written out still needs the transform, which leaves the rest as it is.
		if (
			look.style.textTransform === 'capitalize' ||
			! letters.includes( undefined )
		) {
			run.look.css += 'text-transform:none;';
		}
	}
}
