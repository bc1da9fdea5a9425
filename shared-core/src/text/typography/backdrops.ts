import { box, grow, middle, right, union } from '../box';
import { clipCss } from '../context';
import { groupNeighbours } from '../fragments';
import type { Box, Sprite } from '../types';
import { isGecko } from '../engines';
import type { RichFragment, RichJob, Surface } from './model';

/** Further than any shadow or flourish reaches from its box. */
const FAR = 99;

/** The box, of those that an element or a text node has on its lines, that holds `inner`. */
function boxAround( boxes: Box[], inner: Box ): Box | undefined {
	const centre = inner.x + inner.width / 2;
	const distance = ( a: Box ) => Math.abs( middle( a ) - middle( inner ) );
	let nearest: Box | undefined;
	for ( const candidate of boxes ) {
		if (
			centre > candidate.x - 1 &&
			centre < right( candidate ) + 1 &&
			( ! nearest || distance( candidate ) < distance( nearest ) )
		) {
			nearest = candidate;
		}
	}
	return nearest;
}

/** A wrapped element is painted as one long box, cut into lines. */
function unwrapped( surface: Surface, line: Box ): Box {
	const { style, boxes = [] } = surface;
	const isCloned = [
		'box-decoration-break',
		'-webkit-box-decoration-break',
	].some( ( name ) => style.getPropertyValue( name ) === 'clone' );
	if ( style.display !== 'inline' || isCloned ) {
		return line;
	}
	let total = 0;
	let { x } = line;
	for ( const part of style.direction === 'rtl'
		? [ ...boxes ].reverse()
		: boxes ) {
		if ( part === line ) {
			x -= total;
		}
		total += part.width;
	}
	return box( x, line.y, total, line.height );
}

/** A sprite of which only a part shows. */
export function clipped(
	job: RichJob,
	whole: Box,
	shown: Box,
	css: string
): Sprite {
	const outer = { ...job.turn( whole ) };
	return {
		box: outer,
		css: `${ css }box-sizing:border-box;${ clipCss( outer, job.turn( shown ) ) }`,
	};
}

const lineOf = ( job: RichJob, surface: Surface, inner: Box ) =>
	boxAround( ( surface.boxes ??= job.boxes( surface.element ) ), inner );

/** The whole box over which a gradient that shows through the glyphs is painted. */
export const gradientBox = ( job: RichJob, surface: Surface, inner: Box ) =>
	unwrapped( surface, lineOf( job, surface, inner ) ?? inner );

/** Shares a line out: each slice runs on to the next fragment, so that spaces are covered. */
function slices(
	members: RichFragment[],
	line: Box
): Array< [ RichFragment, Box ] > {
	return [ ...members ]
		.sort( ( a, b ) => a.box.x - b.box.x )
		.map( ( member, i, sorted ) => {
			const from = i === 0 ? line.x : member.box.x;
			const to = sorted[ i + 1 ]?.box.x ?? right( line );
			return [ member, box( from, line.y, to - from, line.height ) ];
		} );
}

function give( member: RichFragment, slice: Box, sprite: Sprite ) {
	member.reach = union( member.reach ?? slice, slice );
	sprite.css += member.run.look.veil;
	( member.backdrops ??= [] ).push( sprite );
}

function sliceBox(
	job: RichJob,
	members: RichFragment[],
	line: Box,
	surface: Surface
) {
	const whole = unwrapped( surface, line );
	for ( const [ member, slice ] of slices( members, line ) ) {
		const before = slice.x - whole.x < 0.1 ? FAR : 0;
		const after = right( whole ) - right( slice ) < 0.1 ? FAR : 0;
		const shown = box(
			slice.x - before,
			slice.y,
			slice.width + before + after,
			slice.height
		);
		give(
			member,
			slice,
			clipped(
				job,
				whole,
				grow( shown, 0, FAR ),
				`z-index:-1;${ surface.css }`
			)
		);
	}
}

/** A decoration line under unseen text, which is stretched to fill its box. */
function lineSprite(
	job: RichJob,
	line: Box,
	shown: Box,
	css: string,
	text: string
): Sprite {
	// Firefox counts waves and dots from the edge of the block, so there the box starts at that.
	const lead = isGecko() ? Math.max( 0, line.x ) : 0;
	const side = job.style.writingMode === 'horizontal-tb' ? 'left' : 'top';
	return {
		...clipped(
			job,
			box( line.x - lead, line.y, lead + line.width, line.height ),
			grow( shown, 0, FAR ),
			`${ css }padding-${ side }:${ lead }px;line-height:${ line.height }px;white-space:nowrap;text-align-last:justify;text-shadow:none;`
		),
		attributes: { 'data-line': text },
	};
}

/** A line keeps the place and weight of the text that asked for it, under smaller or raised text too. */
function ownersLine(
	{ fragments, ruler }: RichJob,
	member: RichFragment,
	line: Box,
	style: CSSStyleDeclaration
) {
	const { fontSize } = style;
	const neighbours = groupNeighbours(
		fragments,
		( _, after ) => ! after.begins.lines
	).find( ( group ) => group.includes( member ) )!;
	const owner = neighbours.find(
		( { run: { look } } ) => look.style.fontSize === fontSize && ! look.copy
	);
	if ( owner ) {
		return box( line.x, owner.box.y, line.width, owner.box.height );
	}
	// With no such text on the line, only Firefox still does.
	if ( isGecko() ) {
		const {
			fontBoundingBoxAscent: ascent,
			fontBoundingBoxDescent: descent,
		} = ruler( { style, css: '' }, 'x' );
		return box(
			line.x,
			line.y +
				ruler( member.run.look, 'x' ).fontBoundingBoxAscent -
				ascent,
			line.width,
			ascent + descent
		);
	}
}

/** Each slice shows its part of an unseen copy of the line, so that waves and dots stay in step. */
function sliceDecorations( job: RichJob, members: RichFragment[], line: Box ) {
	const [ { rtl, start, css, run } ] = members;
	const { decorations, style, gradient } = run.look;
	const covered = members.map( ( member ) => member.box ).reduce( union );
	const pads = [ covered.x - line.x, right( line ) - right( covered ) ].map(
		( room ) => ( room > 1 ? '\xa0' : '' )
	);
	const text = ( rtl ? [ ...pads ].reverse() : pads ).join(
		job.text.slice( start, members[ members.length - 1 ].end )
	);
	// A plain line looks the same when each fragment draws its own, which is cheaper.
	const isPlainLine =
		decorations.length === 1 &&
		! gradient &&
		// Full-width punctuation may be narrower in its line than alone.
		! /[\u3001-\u301f\uff08-\uff5d]/.test( text ) &&
		! members.some( ( member ) => member.context ) &&
		decorations[ 0 ].style.textDecorationStyle === 'solid' &&
		decorations[ 0 ].style.fontSize === style.fontSize;

	for ( const [ member, slice ] of slices( members, line ) ) {
		let shown = slice;
		if ( isPlainLine ) {
			member.css += decorations[ 0 ].css;
			if ( member.box.x - slice.x < 1 ) {
				shown = box(
					right( member.box ),
					slice.y,
					right( slice ) - right( member.box ),
					slice.height
				);
			}
		}
		if ( shown.width < 1 ) {
			continue;
		}
		for ( const decoration of decorations ) {
			const { fontSize } = decoration.style;
			const owners =
				fontSize !== style.fontSize &&
				! decoration.style.textDecorationLine.includes(
					'line-through'
				) &&
				ownersLine( job, member, line, decoration.style );
			const whole = owners || line;
			give(
				member,
				{ ...slice, y: whole.y, height: whole.height },
				lineSprite(
					job,
					whole,
					shown,
					`${ css }${ decoration.css }${ owners ? `font-size:${ fontSize };text-decoration-skip-ink:none;` : '' }${ rtl ? 'direction:rtl;' : '' }`,
					text
				)
			);
		}
	}
}

/** A space between two elements has no fragment, so its line goes with the one before. */
function underlineSpaces( job: RichJob ) {
	let before = -1;
	for ( const run of job.runs ) {
		const { look, text, start } = run;
		while ( job.fragments[ before + 1 ]?.start < start ) {
			before++;
		}
		const member = job.fragments[ before ];
		if ( ! member || look.decorations.length === 0 || text.trim() ) {
			continue;
		}
		const [ line ] = job.boxesAt( run, start, start + text.length );
		if ( ! line ) {
			continue;
		}
		for ( const decoration of look.decorations ) {
			give(
				member,
				line,
				lineSprite( job, line, line, look.css + decoration.css, '\xa0' )
			);
		}
	}
}

/** Gives each fragment its slice of the highlights and decoration lines behind it. */
export function sliceBackdrops( job: RichJob ) {
	const strips = new Map< Box, [ RichFragment[], Surface? ] >();
	const runBoxes = new Map< Node, Box[] >();
	const enrol = (
		line: Box | undefined,
		fragment: RichFragment,
		surface?: Surface
	) => {
		if ( line ) {
			const [ members = [] ] = strips.get( line ) ?? [];
			members.push( fragment );
			strips.set( line, [ members, surface ] );
		}
	};
	for ( const fragment of job.fragments ) {
		const { run } = fragment;
		const { look, node, origin } = run;
		for ( const surface of look.backgrounds ) {
			enrol( lineOf( job, surface, fragment.box ), fragment, surface );
		}
		if ( look.decorations.length > 0 ) {
			if ( ! runBoxes.has( node ) ) {
				runBoxes.set(
					node,
					job.boxesAt( run, origin, origin + ( node as Text ).length )
				);
			}
			enrol(
				boxAround( runBoxes.get( node ) as Box[], fragment.box ),
				fragment
			);
		}
	}
	underlineSpaces( job );
	strips.forEach( ( [ members, surface ], line ) =>
		surface
			? sliceBox( job, members, line, surface )
			: sliceDecorations( job, members, line )
	);
}
