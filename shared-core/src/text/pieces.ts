import { grow, union } from './box';
import { groupNeighbours } from './fragments';
import type { Fragment, Job, Ruler } from './model';
import type { Box, Measured, Piece, Sprite, Unit } from './types';

/** A fragment's box, grown to hold accents and flourishes that stick out of it. */
export function inkBox( { box: at, run, content }: Fragment, ruler: Ruler ) {
	const ink = ruler( run.look, content );
	const sideways = Math.max(
		0,
		ink.actualBoundingBoxLeft,
		ink.actualBoundingBoxRight - ink.width
	);
	const upright = Math.max(
		0,
		ink.actualBoundingBoxAscent - ink.fontBoundingBoxAscent,
		ink.actualBoundingBoxDescent - ink.fontBoundingBoxDescent
	);
	const spare = at.height / 20;
	return grow( at, sideways + spare, upright + spare );
}

/** A unit that was asked for, and the one it is cut as: a larger one where it would make too many pieces. */
export interface Level {
	unit: Unit;
	cutAs: Unit;
}

type PieceSprite = Piece & Sprite;

/** Sorts the fragments into pieces, for each level, outermost first. */
export function groupPieces(
	{ fragments, text, ruler, options }: Job,
	levels: Level[],
	measured: Measured
) {
	function boxOf( members: Fragment[], isMasked?: boolean ): Box {
		const boxes = members.map( ( member ) =>
			isMasked ? ( member.room ?? inkBox( member, ruler ) ) : member.box
		);
		return boxes.reduce( union );
	}

	function pieceOf( members: Fragment[], depth: number, parent?: Piece ) {
		const { unit } = levels[ depth ];
		const isMasked = options.mask?.includes( unit );
		const [ first ] = members;
		const { start, run, sprites = [ first ] } = first;
		const { end } = members.at( -1 )!;
		const box = boxOf( members, isMasked );
		// A piece that is no more than one set of glyphs draws them itself.
		const own =
			depth === levels.length - 1 &&
			sprites.length === 1 &&
			sprites[ 0 ].box === box
				? sprites[ 0 ]
				: undefined;
		const piece: PieceSprite = {
			unit,
			text: text.slice( start, end ),
			box,
			start,
			end,
			node: run.node,
			offset: start - run.origin,
			parent,
			css: own?.css,
			attributes: own?.attributes,
			content: own?.content,
			children: own?.children,
		};
		measured[ unit ].push( piece );
		if ( ! own ) {
			piece.children = childrenOf( members, depth + 1, piece );
		}
		return isMasked
			? { box, css: 'overflow:clip', children: [ piece ] }
			: piece;
	}

	/** The pieces of the next level, or below the last one the glyphs. Within a piece, spaces make its text read well. */
	function childrenOf( members: Fragment[], depth: number, parent?: Piece ) {
		const level: Level | undefined = levels[ depth ];
		const children: Sprite[ 'children' ] = [];
		const groups = groupNeighbours(
			members,
			( _, after ) => !! level && ! after.begins[ level.cutAs ]
		);
		let end = Infinity;
		for ( const group of groups ) {
			const [ first ] = group;
			if ( parent && end < first.start ) {
				children.push( ' ' );
			}
			end = group.at( -1 )!.end;
			if ( level ) {
				children.push( pieceOf( group, depth, parent ) );
			} else {
				children.push( ...( first.sprites ?? [ first ] ) );
			}
		}
		return children;
	}

	measured.layer.children = childrenOf( fragments, 0 );
}
