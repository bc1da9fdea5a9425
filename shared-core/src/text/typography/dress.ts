import { bottom, grow, right, union } from '../box';
import { contextAttributes, contextSlice } from '../context';
import { inkBox } from '../pieces';
import type { Box, Sprite } from '../types';
import { clipped, gradientBox } from './backdrops';
import type { RichFragment, RichJob } from './model';

/** The furthest that any of a list of shadows, or one length, can reach. */
const reachOf = ( list: string ) =>
	Math.max(
		...list
			.split( /,(?![^(]*\))/ )
			.map( ( item ) =>
				( item.match( /[\d.]+(?=px)/g ) ?? [] ).reduce(
					( sum, length ) => sum + Number( length ),
					0
				)
			)
	);

/** The room that a mask must leave: the ink, with its shadows, strokes, marks and backdrops. */
function roomFor( job: RichJob, fragment: RichFragment ): Box {
	const { box: at, context, reach, run } = fragment;
	const { style, backgrounds: boxes, decorations: lines } = run.look;
	const margin = reachOf(
		`${ style.textShadow } ${ style.webkitTextStrokeWidth }`
	);
	// A wave swings to either side of its line, by about three times its thickness.
	const around = Math.max(
		1,
		...boxes.map( ( { style: own } ) => reachOf( own.boxShadow ) ),
		...lines.map(
			( { style: own } ) =>
				reachOf( own.textUnderlineOffset ) +
				( own.textDecorationStyle === 'solid' ? 1 : 4 ) *
					( reachOf( own.textDecorationThickness ) || at.height / 12 )
		)
	);
	// In its word, a letter may sit higher or reach further than it does alone.
	const ink = context
		? union(
				grow( at, at.height / 4, 0 ),
				inkBox(
					{
						...fragment,
						content:
							context.before + fragment.content + context.after,
					},
					job.ruler
				)
			)
		: inkBox( fragment, job.ruler );
	return union(
		grow(
			ink,
			margin,
			margin + ( style.textEmphasisStyle === 'none' ? 0 : at.height / 2 )
		),
		grow( reach ?? at, boxes.length > 0 ? around : 0, around )
	);
}

/** What a fragment must be told, now that the text before it is not there to tell it. */
function placeCss( job: RichJob, fragment: RichFragment ): string {
	const { start, run, content } = fragment;
	const { style } = run.look;

	// With `pre`, WebKitGTK lets vowelled and Nastaliq words drift off their line.
	let css = fragment.rtl ? 'direction:rtl;white-space:nowrap;' : '';

	// A full-width opening bracket gives up its empty half after other punctuation.
	if (
		/^[（〈《「『【〔〖〘〚［｛]/.test( content ) &&
		style.fontFeatureSettings === 'normal' &&
		job.boxesAt( run, start, start + 1 ).pop()!.width <
			0.75 * parseFloat( style.fontSize )
	) {
		css += 'text-spacing-trim:trim-start;';
	}
	return css;
}

/** What draws a fragment's own glyphs. */
function glyphSprite( job: RichJob, fragment: RichFragment ): Sprite {
	const { box: at, rtl, content, context, run } = fragment;
	const { look } = run;
	const attributes: Record< string, string > =
		look.lang === job.lang ? {} : { lang: look.lang };
	let css = fragment.css + look.veil + placeCss( job, fragment );
	let indent = -( context?.lead ?? 0 );
	let shown = look.gradient && grow( at, at.height, at.height );
	let whole = at;

	if ( fragment.generated ) {
		attributes[ 'data-text' ] = content;
	} else if ( context ) {
		Object.assign( attributes, contextAttributes( content, context ) );
		shown = contextSlice( fragment, context ) ?? shown;
	}
	if ( look.gradient ) {
		// The glyphs sit at their place in a box the size of the whole gradient.
		whole = gradientBox( job, look.gradient, at );
		indent += rtl ? right( whole ) - right( at ) : at.x - whole.x;
		const above = job.style.writingMode.endsWith( 'rl' )
			? bottom( whole ) - bottom( at )
			: at.y - whole.y;
		css += `${ look.gradient.css }line-height:${ at.height + 2 * above }px;`;
	} else if ( look.style.textEmphasisStyle !== 'none' ) {
		// Emphasis marks push their line down unless it has room for them.
		whole = grow( at, 0, at.height / 2 );
		css += `line-height:${ whole.height }px;`;
	}
	css += indent ? `text-indent:${ indent }px;` : '';
	return {
		...( shown
			? clipped( job, whole, shown, css )
			: { box: job.turn( whole ), css } ),
		attributes,
		content: fragment.generated ? undefined : content,
	};
}

/** An icon needs the page's style sheets or its SVG symbols, which do not reach into a shadow root. */
function placeCopy( { options, slotted }: RichJob, copy: Element ): Element {
	if (
		! options.shadow ||
		copy.matches( 'img' ) ||
		copy.textContent.trim()
	) {
		return copy;
	}
	const slot = copy.ownerDocument.createElement( 'slot' );
	slot.name = `${ slotted.length }`;
	copy.slot = slot.name;
	slotted.push( copy );
	return slot;
}

/** Turns each fragment into what draws it, on the page's own axes. */
export function dress( job: RichJob ) {
	for ( const fragment of job.fragments ) {
		const { copy, veil } = fragment.run.look;
		const sprite = copy
			? {
					box: job.turn( fragment.box ),
					css: veil,
					children: [ placeCopy( job, copy ) ],
				}
			: glyphSprite( job, fragment );
		if ( job.options.mask?.length ) {
			fragment.room = job.turn( roomFor( job, fragment ) );
		}
		// A box of its own keeps a sprite's opacity off the piece, where an effect would replace it.
		fragment.box = veil
			? { ...job.turn( fragment.box ) }
			: job.turn( fragment.box );
		fragment.sprites = [ sprite, ...( fragment.backdrops ?? [] ) ];
	}
}
