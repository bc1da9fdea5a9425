/** Weight, width, slant, spacing and outline: what a step can change of the type itself. */
import type { Step } from '../../schema/step';
import { alignmentOf } from '../../text/alignment';
import type { PieceElement } from '../../text/types';
import type { Canvas } from '../../timeline/roles/renderer';
import { placesOf, withSurface } from '../surface';
import { extentsAt, restyle, settingsOf, type Setting } from './setting';
import { shiftsOf, type Extent } from './spread';

/** For each piece, a number that those on one line share. */
function linesOf( pieces: PieceElement[] ): number[] {
	let line = 0;
	return pieces.map( ( { piece: { box } }, index ) => {
		const last = pieces[ index - 1 ]?.piece.box ?? box;
		const middle = box.y + box.height / 2;
		return middle > last.y && middle < last.y + last.height ? line : ++line;
	} );
}

/** A line spreads as it is aligned. A letter or a word grows about its middle, so each may be at its own step. */
function groupingOf( { host, layer, targets }: Canvas ) {
	const isByLine =
		layer.unit === 'lines' ||
		layer.keyframes.some( ( step ) => 'letterSpacing' in step );
	return isByLine
		? {
				groupOf: linesOf( targets as PieceElement[] ),
				anchor: alignmentOf( host ),
			}
		: { groupOf: [ ...targets.keys() ], anchor: 0.5 };
}

/** Gives each setting's sideways shift at a step. Steps that set the type alike are measured once. */
function shifter( canvas: Canvas, settings: Setting[] ) {
	const { groupOf, anchor } = groupingOf( canvas );
	const groups: number[][] = [];
	settings.forEach( ( { piece }, index ) =>
		( groups[ groupOf[ piece ] ] ??= [] ).push( index )
	);
	const measured = new Map< string, Extent[] >();
	const measure = ( step: Step ) => {
		const key = JSON.stringify( settings[ 0 ].shapeAt( step ) );
		measured.set( key, measured.get( key ) ?? extentsAt( settings, step ) );
		return measured.get( key ) as Extent[];
	};
	return ( step: Step ): number[] => {
		const [ atRest, changed ] = [ measure( {} ), measure( step ) ];
		const shifts: number[] = [];
		groups.forEach( ( members ) =>
			shiftsOf(
				members.map( ( index ) => atRest[ index ] ),
				members.map( ( index ) => changed[ index ] ),
				anchor
			).forEach( ( shift, at ) => ( shifts[ members[ at ] ] = shift ) )
		);
		return shifts;
	};
}

/** Plays the layer's steps. Only split text changes its type, since anything else would move the page. */
export function withType( canvas: Canvas ): void {
	const { layer, targets, compile, add, onClear } = canvas;
	const steps = layer.keyframes;
	const settings =
		'piece' in targets[ 0 ] ? settingsOf( targets, steps ) : [];
	// Measured before any track moves the pieces.
	const shifts =
		settings.length > 0 ? steps.map( shifter( canvas, settings ) ) : [];
	const places = placesOf( steps, compile );
	withSurface( canvas );
	settings.forEach(
		( { element, piece, shapeAt, paintAt, fixed }, index ) => {
			const frames = steps.map( ( step, at ) => ( {
				...places[ at ],
				...shapeAt( step ),
				...paintAt( step ),
				// A margin moves it as its glyphs are laid out, where the compositor would run ahead of them.
				marginLeft: `${ shifts[ at ][ index ] }px`,
			} ) );
			onClear( restyle( element, fixed ) );
			add( element, frames, piece );
		}
	);
}
