/* eslint-disable no-bitwise -- Units are flags. */
import { grow, union } from './box';
import { LETTERS_ONLY } from './letters-only';
import type { Fragment, Job } from './model';
import type { Measured, Piece, Sprite, Unit } from './types';

/** A fragment's box, grown to hold accents and flourishes that stick out of it. */
export function inkBox(
	{ box: at, run, content }: Fragment,
	ruler: Job[ 'ruler' ]
) {
	const ink = ruler( run.look, content );
	return grow(
		at,
		Math.max(
			0,
			ink.actualBoundingBoxLeft,
			ink.actualBoundingBoxRight - ink.width
		) +
			at.height / 20,
		Math.max(
			0,
			ink.actualBoundingBoxAscent - ink.fontBoundingBoxAscent,
			ink.actualBoundingBoxDescent - ink.fontBoundingBoxDescent
		) +
			at.height / 20
	);
}

/** A unit, and the flag of the fragments that begin a piece of it. */
export interface Level {
	unit: Unit;
	flag: number;
}

/** Sorts the fragments into pieces, for each level, outermost first. */
export function groupPieces(
	{ fragments, text, ruler, options }: Job,
	levels: Level[],

	measured: Measured
) {
	const open: Array< Piece & Sprite > = [];
	const masks: Sprite[] = [];
	let spaced: boolean;
	let outer: Sprite;
	const add = ( sprite: Sprite ) => {
		if ( spaced && outer !== measured.layer ) {
			outer.children!.push( ' ' );
		}
		spaced = false;
		outer.children!.push( sprite );
	};
	fragments.forEach( ( fragment, index ) => {
		const { start, end, run, sprites = [ fragment ] } = fragment;
		let fresh = 0;
		let own: Sprite | undefined;
		spaced = fragments[ index - 1 ]?.end < start;
		outer = measured.layer;
		for ( let level = 0; levels[ level ]; level++ ) {
			const { unit: unit, flag: flag } = levels[ level ];
			const masked = ! LETTERS_ONLY && options.mask?.includes( unit );
			// Tested again at each use, since the minifier does not follow a constant through a loop.
			const at =
				! LETTERS_ONLY && masked
					? ( fragment.room ??= inkBox( fragment, ruler ) )
					: fragment.box;
			let piece = open[ level ];
			if ( ( fresh ||= fragment.begins & flag ) ) {
				// A piece that is no more than one set of glyphs draws them itself.
				if (
					! sprites[ 1 ] &&
					sprites[ 0 ].box === at &&
					! levels[ level + 1 ] &&
					( fragments[ index + 1 ] ?? fragment ).begins & flag
				) {
					own = sprites[ 0 ];
				}
				open[ level ] = piece = {
					unit,
					text: '',
					box: at,
					start,
					end,
					node: run.node,
					offset: start - run.origin,
					parent: open[ level - 1 ],
					css: own?.css,
					attributes: own?.attributes,
					content: own?.content,
					children: own ? own.children : [],
				};
				measured[ unit ].push( piece );
				add(
					! LETTERS_ONLY && masked
						? ( masks[ level ] = {
								box: at,
								css: 'overflow:clip',
								children: [ piece ],
							} )
						: piece
				);
			} else {
				piece.box = union( piece.box, at );
				if ( ! LETTERS_ONLY && masked ) {
					masks[ level ].box = piece.box;
				}
			}
			piece.text = text.slice( piece.start, ( piece.end = end ) );
			outer = piece;
		}
		if ( ! own ) {
			sprites.forEach( add );
		}
	} );
}
