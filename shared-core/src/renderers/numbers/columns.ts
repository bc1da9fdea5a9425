/* Which old character each new one comes from. Digits go by their place value, so the 9 of €9 becomes that of €129.50. */
import type { Glyph } from '../../text/glyphs';
import { isDigit, valueOf } from './digits';

export interface Column< Old, New > {
	glyph: New;
	/** What stood in its place: nothing if it is new, and several if it is a ligature. */
	sources: Old[];
	/** 1 if its number grows, and -1 if it shrinks. */
	trend: number;
	/** It is the first digit of its number. */
	leads: boolean;
}

/** One code point, with any digit as its Latin one. A space has no glyph. */
interface Mark< Of > {
	sign: string;
	glyph?: Of;
}

const FIGURE = /\d(?:[.,'’٫٬]?\d| (?=\d{3}(?!\d)))*/g;

const standApart = ( a: Glyph, b: Glyph ) =>
	Math.hypot( a.x - b.x, a.y - b.y ) - ( a.width + b.width ) / 2 >
	b.height / 12;

function marksOf< Of extends Glyph >( glyphs: Of[] ): Mark< Of >[] {
	return glyphs.flatMap( ( glyph, index ) => [
		...( index > 0 && standApart( glyphs[ index - 1 ], glyph )
			? [ { sign: ' ' } ]
			: [] ),
		...[ ...glyph.text ].map( ( sign ) => ( {
			sign: isDigit( sign ) ? `${ valueOf( sign ) }` : sign,
			glyph,
		} ) ),
	] );
}

/** One code unit for each mark, so that an offset in it is an index. */
const spell = ( marks: Mark< Glyph >[] ) =>
	marks.map( ( { sign } ) => sign[ 0 ] ).join( '' );

/** Words and figures by turns, starting and ending with words, which may be empty. */
function stretchesOf< Of extends Glyph >( glyphs: Of[] ): Mark< Of >[][] {
	const marks = marksOf( glyphs );
	const cuts = [ ...spell( marks ).matchAll( FIGURE ) ].flatMap(
		( { index, 0: figure } ) => [ index, index + figure.length ]
	);
	return [ 0, ...cuts ].map( ( start, at ) =>
		marks.slice( start, cuts[ at ] )
	);
}

/** Where the whole part of a figure ends. A mark before three digits groups them, unless it follows a lone zero or another kind of mark. */
export function wholeLength( figure: string ): number {
	const [ , whole, mark, rest ] = /^(.*)([.,٫])(\d+)$/.exec( figure ) ?? [];
	const isDecimal =
		mark &&
		! whole.includes( mark ) &&
		( rest.length !== 3 || mark === '٫' || /^0$|\D/.test( whole ) );
	return isDecimal ? whole.length : figure.length;
}

function sizeOf( figure: string ): number {
	const whole = wholeLength( figure );
	return Number(
		`0${ figure.slice( 0, whole ).replace( /\D/g, '' ) }.${ figure.slice( whole + 1 ) }`
	);
}

/** A name for each place of a figure: how many digits from the decimal mark, and whether a separator. */
function placesOf( figure: string ): string[] {
	const whole = wholeLength( figure );
	return [ ...figure ].map( ( sign, index ) => {
		const place =
			index < whole
				? figure.slice( index, whole ).replace( /\D/g, '' ).length
				: whole - index;
		return `${ place } ${ isDigit( sign ) }`;
	} );
}

/** For each mark of the new figure, the index of the old one in its place, or -1. */
function alignFigures( old: string, fresh: string ): number[] {
	const places = placesOf( old );
	return placesOf( fresh ).map( ( place ) => places.indexOf( place ) );
}

/** The same for words. An ending that they share stays together, and the rest goes by position. */
function alignWords( old: string, fresh: string ): number[] {
	const shortest = Math.min( old.length, fresh.length );
	let shared = 0;
	while (
		shared < shortest &&
		old.at( -1 - shared ) === fresh.at( -1 - shared )
	) {
		shared++;
	}
	return fresh.split( '' ).map( ( _, index ) => {
		if ( index >= fresh.length - shared ) {
			return index + old.length - fresh.length;
		}
		return index < old.length - shared ? index : -1;
	} );
}

/** A column for each new glyph, in order. */
export function columnsOf< Old extends Glyph, New extends Glyph >(
	from: Old[],
	to: New[]
): Column< Old, New >[] {
	const oldStretches = stretchesOf( from );
	const columns = new Map< New, Column< Old, New > >();
	stretchesOf( to ).forEach( ( marks, at ) => {
		const oldMarks = oldStretches[ at ] ?? [];
		const [ old, fresh ] = [ spell( oldMarks ), spell( marks ) ];
		const isFigure = at % 2 === 1;
		const trend = isFigure && sizeOf( fresh ) < sizeOf( old ) ? -1 : 1;
		const origins = ( isFigure ? alignFigures : alignWords )( old, fresh );
		marks.forEach( ( { glyph }, index ) => {
			if ( ! glyph ) {
				return;
			}
			const leads = isFigure && index === 0;
			const column = columns.get( glyph ) ?? {
				glyph,
				sources: [],
				trend,
				leads,
			};
			const source = oldMarks[ origins[ index ] ]?.glyph;
			if ( source && ! column.sources.includes( source ) ) {
				column.sources.push( source );
			}
			columns.set( glyph, column );
		} );
	} );
	return [ ...columns.values() ];
}
