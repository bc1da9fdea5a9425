import { bottom, box, grow, middle, right, union } from './box';
import type { Fragment, Frame, Surface } from './model';
import type { Box, Sprite } from './types';

/** Further than any shadow or flourish reaches from its box. */
const FAR = 99;

const holds = ( outer: Box, inner: Box ) =>
	Math.abs( inner.x + inner.width / 2 - outer.x - outer.width / 2 ) < outer.width / 2 + 1;

/** The box, of those an element or a text node has on its lines, that a fragment is in. */
function boxAround( boxes: Box[], inner: Box ): Box | undefined {
	let nearest: Box | undefined;
	const distance = ( a: Box ) => Math.abs( middle( a ) - middle( inner ) );
	for ( const candidate of boxes ) {
		if ( holds( candidate, inner ) && ( ! nearest || distance( candidate ) < distance( nearest ) ) ) {
			nearest = candidate;
		}
	}
	return nearest;
}

/** A wrapped element is painted as one long box, cut into lines. */
function unwrapped( surface: Surface, line: Box ): Box {
	const { style_: style, boxes_: boxes = [] } = surface;
	if ( style.display !== 'inline' || /clone/.test( style.getPropertyValue( 'box-decoration-break' ) + style.getPropertyValue( '-webkit-box-decoration-break' ) ) ) {
		return line;
	}
	let total = 0;
	let { x } = line;
	for ( const part of style.direction === 'rtl' ? [ ...boxes ].reverse() : boxes ) {
		x -= part === line ? total : 0;
		total += part.width;
	}
	return box( x, line.y, total, line.height );
}

/** `clip` snaps to device pixels where `clip-path` would leave seams between slices. */
export function clipped( frame: Frame, whole: Box, shown: Box, css: string ): Sprite {
	const outer = frame.turn_( whole );
	const { x, y, width, height } = frame.turn_( shown );
	const inner = box( x - outer.x, y - outer.y, width, height );
	return {
		box_: outer,
		css_: `${ css }box-sizing:border-box;clip:rect(${ inner.y }px,${ right( inner ) }px,${ bottom( inner ) }px,${ inner.x }px);`,
		apart_: true,
	};
}

const lineOf = ( frame: Frame, surface: Surface, inner: Box ) =>
	boxAround( ( surface.boxes_ ??= frame.boxes_( surface.element_ ) ), inner );

/** The whole box over which a gradient that shows through the glyphs is painted. */
export const gradientBox = ( frame: Frame, surface: Surface, inner: Box ) =>
	unwrapped( surface, lineOf( frame, surface, inner ) ?? inner );

/**
 * Gives each fragment its slice of the highlights and decoration lines behind
 * it. A slice runs on to the next fragment, so that spaces are covered.
 */
export function sliceBackdrops(
	fragments: Fragment[],
	text: string,
	frame: Frame,
	range: Range
) {
	const strips = new Map< Box, { surface_?: Surface; members_: Fragment[] } >();
	const runBoxes = new Map< Node, Box[] >();
	const enrol = ( line: Box | undefined, fragment: Fragment, surface?: Surface ) => {
		if ( line && ! strips.get( line )?.members_.push( fragment ) ) {
			strips.set( line, { surface_: surface, members_: [ fragment ] } );
		}
	};

	for ( const fragment of fragments ) {
		const { look_: look, node_: node, copy_: copy } = fragment.run_;
		for ( const surface of look.backgrounds_ ) {
			enrol( lineOf( frame, surface, fragment.box_ ), fragment, surface );
		}
		if ( look.decorations_[ 0 ] && ! copy ) {
			if ( ! runBoxes.has( node ) ) {
				range.selectNodeContents( node );
				runBoxes.set( node, frame.boxes_( range ) );
			}
			enrol( boxAround( runBoxes.get( node ) ?? [], fragment.box_ ), fragment );
		}
	}

	strips.forEach( ( { surface_: surface, members_: members }, line ) => {
		const [ first ] = members;
		const last = members[ members.length - 1 ];
		const { decorations_: decorations, style_: style } = first.run_.look_;
		const whole = surface ? unwrapped( surface, line ) : line;
		const covered = members.map( ( member ) => member.box_ ).reduce( union );
		const padLeft = covered.x - line.x > 1 ? '\xa0' : '';
		const padRight = right( line ) - right( covered ) > 1 ? '\xa0' : '';
		const stripText =
			( first.rtl_ ? padRight : padLeft ) +
			text.slice( first.start_, last.end_ ) +
			( first.rtl_ ? padLeft : padRight );
		// A plain line looks the same when each fragment draws its own, which is cheaper.
		const own =
			! surface &&
			! decorations[ 1 ] &&
			! first.run_.look_.gradient_ &&
			decorations[ 0 ].css_.includes( 'solid' ) &&
			decorations[ 0 ].style_.fontSize === style.fontSize;
		const firstCss = first.css_;

		members.sort( ( a, b ) => a.box_.x - b.box_.x );
		members.forEach( ( member, i ) => {
			const next = members[ i + 1 ];
			let from = i ? member.box_.x : line.x;
			let to = next ? next.box_.x : right( line );
			if ( own ) {
				member.css_ += decorations[ 0 ].css_;
				if ( i || ! padLeft ) {
					from = right( member.box_ );
				}
				if ( to - from < 1 ) {
					return;
				}
			}
			const slice = box( from, line.y, to - from, line.height );
			member.reach_ = union( member.reach_ ?? slice, slice );
			if ( surface ) {
				from -= from === whole.x ? FAR : 0;
				to += right( whole ) - to < 0.1 ? FAR : 0;
			}
			const shown = grow( box( from, line.y, to - from, line.height ), 0, FAR );
			for ( const { css_: css } of surface ? [ surface ] : decorations ) {
				const sprite = clipped(
					frame,
					whole,
					shown,
					surface
						? `z-index:-1;color:${ surface.style_.color };${ css }${ first.run_.look_.veil_ }`
						: `${ firstCss }${ css }${ first.run_.look_.veil_ }line-height:${ line.height }px;white-space:nowrap;text-align-last:justify;direction:${ first.rtl_ ? 'rtl' : 'ltr' };text-shadow:none;`
				);
				sprite.attributes_ = surface ? {} : { 'data-line': stripText };
				( member.backdrops_ ??= [] ).push( sprite );
			}
		} );
	} );
}
