import type { PieceElement, Unit } from '../types';
import type { LevelOptions, PiecePlace, Side, Styling } from './options';

const hyphenated = ( name: string ) =>
	name.startsWith( '--' )
		? name
		: name.replace(
				/[A-Z]/g,
				( capital ) => `-${ capital.toLowerCase() }`
			);

/** A piece with no piece around it counts within its element. */
function placesOf( pieces: PieceElement[] ): PiecePlace[] {
	const counts = new Map< unknown, number >();
	const parents = pieces.map(
		( element ) =>
			element.piece.parent ?? element.closest( 'letterplay-layer' )
	);
	return parents
		.map( ( parent ) => {
			const before = counts.get( parent ) ?? 0;
			counts.set( parent, before + 1 );
			return before;
		} )
		.map( ( indexInParent, index ) => ( {
			index,
			count: pieces.length,
			indexInParent,
			countInParent: counts.get( parents[ index ] ) as number,
		} ) );
}

function writePlace( unit: Unit, piece: HTMLElement, place: PiecePlace ) {
	const singular = unit.slice( 0, -1 );
	for ( const [ key, value ] of Object.entries( place ) ) {
		const name = `${ singular }-${ hyphenated( key ) }`;
		piece.setAttribute( `data-${ name }`, `${ value }` );
		piece.style.setProperty( `--${ name }`, `${ value }` );
	}
}

export function applyStyling(
	element: HTMLElement,
	index: number,
	{ className, numbered, style }: Styling
) {
	const classes = className?.match( /\S+/g ) ?? [];
	element.classList.add( ...classes );
	if ( numbered && classes.length > 0 ) {
		element.classList.add( `${ classes[ 0 ] }-${ index + 1 }` );
	}
	for ( const name in style ) {
		element.style.setProperty( hyphenated( name ), `${ style[ name ] }` );
	}
}

/** Applies a level's options. Pieces kept from an earlier split only have their places renewed. */
export function decorate(
	unit: Unit,
	pieces: PieceElement[],
	level: LevelOptions,
	kept: boolean
) {
	const places = level.indexes || level.each ? placesOf( pieces ) : [];
	pieces.forEach( ( piece, index ) => {
		if ( level.indexes ) {
			writePlace( unit, piece, places[ index ] );
		}
		if ( kept ) {
			return;
		}
		if ( level.tag ) {
			piece.style.cssText = `position:absolute;margin:0;padding:0;${ piece.style.cssText }`;
		}
		applyStyling( piece, index, level );
		level.each?.( piece, places[ index ] );
	} );
}

const SHIFTS: Record< Side, string > = {
	top: '0 -100%',
	right: '100% 0',
	bottom: '0 100%',
	left: '-100% 0',
};

/** The `translate` that puts a copy on one side of its piece. Throws on a side that does not exist. */
export function shiftTo( side: Side = 'bottom' ): string {
	if ( ! Object.hasOwn( SHIFTS, side ) ) {
		throw new TypeError(
			`Letterplay: "${ side }" is not a side. Use ${ Object.keys( SHIFTS ).join( ', ' ) }.`
		);
	}
	return SHIFTS[ side ];
}

/** A twin beside the piece, so that moving both by their size rolls one into the other's place. */
export function addCopy( piece: HTMLElement, shift: string ): HTMLElement {
	const copy = piece.cloneNode( true ) as HTMLElement;
	copy.style.translate = shift;
	copy.setAttribute( 'data-copy', '' );
	piece.after( copy );
	return copy;
}
