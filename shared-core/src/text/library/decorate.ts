import type { PieceElement, Unit } from '../types';
import type { LevelOptions, PiecePlace } from './options';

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

/** Applies a level's options. Pieces kept from an earlier split only have their places renewed. */
export function decorate(
	unit: Unit,
	pieces: PieceElement[],
	level: LevelOptions,
	kept: boolean
) {
	const classes = level.className?.match( /\S+/g ) ?? [];
	const places = level.indexes || level.each ? placesOf( pieces ) : [];
	pieces.forEach( ( piece, index ) => {
		if ( level.indexes ) {
			writePlace( unit, piece, places[ index ] );
		}
		if ( kept ) {
			return;
		}
		piece.classList.add( ...classes );
		if ( level.numbered && classes.length > 0 ) {
			piece.classList.add( `${ classes[ 0 ] }-${ index + 1 }` );
		}
		if ( level.tag ) {
			piece.style.cssText = `position:absolute;margin:0;padding:0;${ piece.style.cssText }`;
		}
		for ( const name in level.style ) {
			piece.style.setProperty(
				hyphenated( name ),
				`${ level.style[ name ] }`
			);
		}
		level.each?.( piece, places[ index ] );
	} );
}

/** A twin of the piece, just under it, so that moving both up by their height rolls one into the other's place. */
export function addCopy( piece: HTMLElement ): HTMLElement {
	const copy = piece.cloneNode( true ) as HTMLElement;
	copy.style.translate = '0 100%';
	copy.setAttribute( 'data-copy', '' );
	piece.after( copy );
	return copy;
}
