/* A glyph may depend on its neighbours. A piece then holds them too, as generated content that is not seen. */
import { bottom, box, right } from './box';
import { isWebKit } from './engines';
import { canShareElement } from './fragments';
import type { Context, Fragment, Job } from './model';
import { OTHER_SCRIPT } from './scripts';
import type { Box } from './types';

/** Signs that fonts raise to suit capitals and digits, even across a space. Their width stays, so no measuring shows it. */
const SIGN = /[\p{Sm}\p{Pd}\p{Ps}\p{Pe}:*@«»•·\u2190-\u21ff]/u;

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

function startsOrEndsWithSign( { content, start }: Fragment, text: string ) {
	const isTimes = content === 'x' && /\d/.test( text[ start - 1 ] );
	return isTimes || SIGN.test( content[ 0 ] + content.at( -1 ) );
}

/** The nearest fragment to one side that has a letter or a digit, or else the last that the font can see. */
function reach( { fragments, text }: Job, from: number, step: 1 | -1 ) {
	let at = from;
	while ( fragments[ at + step ] ) {
		const first = Math.min( at, at + step );
		if (
			OTHER_SCRIPT.test( fragments[ at + step ].content ) ||
			! canShareElement(
				fragments[ first ],
				fragments[ first + 1 ],
				text
			)
		) {
			break;
		}
		at += step;
		if ( LETTER_OR_DIGIT.test( fragments[ at ].content ) ) {
			break;
		}
	}
	return fragments[ at ];
}

export function giveSignsContext( job: Job ) {
	const { fragments, text } = job;
	fragments.forEach( ( fragment, index ) => {
		if (
			! startsOrEndsWithSign( fragment, text ) ||
			fragment.context ||
			fragment.rtl ||
			fragment.run.look.lined
		) {
			return;
		}
		const first = reach( job, index, -1 );
		const last = reach( job, index, 1 );
		if ( first !== last ) {
			fragment.context = {
				before: text.slice( first.start, fragment.start ),
				after: text.slice( fragment.end, last.end ),
				lead: fragment.box.x - first.box.x,
			};
		}
	} );
}

/** The attributes from which the style sheet generates a fragment's context. */
export function contextAttributes(
	content: string,
	{ before, after }: Context
): Record< string, string > {
	// WebKit shapes each box's text alone, so there a piece shows a slice of one generated text.
	// The spaces push the piece's own text out of the slice.
	return isWebKit()
		? { 'data-text': `${ before }${ content }${ after }\u2003\u2003\u2003` }
		: { 'data-before': before, 'data-after': after };
}

/** In WebKit, that slice. It leaves room for overhanging ink on a side where no letter is near. */
export function contextSlice(
	{ box: at, rtl }: Fragment,
	{ before, after }: Context
): Box | undefined {
	if ( ! isWebKit() ) {
		return;
	}
	const roomBeside = ( neighbour = '\u200d' ) => {
		if ( neighbour === ' ' ) {
			return at.height / 12;
		}
		return neighbour === '\u200d' ? at.height / 2 : 0;
	};
	const rooms = [ roomBeside( before.at( -1 ) ), roomBeside( after[ 0 ] ) ];
	const [ onLeft, onRight ] = rtl ? rooms.reverse() : rooms;
	return box(
		at.x - onLeft,
		at.y - at.height,
		onLeft + at.width + onRight,
		3 * at.height
	);
}

/** Shows only a part of a box. `clip` snaps to device pixels where `clip-path` would leave seams between slices. */
export const clipCss = ( whole: Box, shown: Box ) =>
	`clip:rect(${ shown.y - whole.y }px,${ right( shown ) - whole.x }px,${ bottom( shown ) - whole.y }px,${ shown.x - whole.x }px);`;

/** Has each fragment of plain text draw its own context. */
export function drawContexts( { fragments }: Job ) {
	for ( const fragment of fragments ) {
		const { context, content } = fragment;
		if ( context ) {
			const slice = contextSlice( fragment, context );
			fragment.attributes = contextAttributes( content, context );
			fragment.css += `text-indent:${ -context.lead }px;`;
			fragment.css += slice ? clipCss( fragment.box, slice ) : '';
		}
	}
}
