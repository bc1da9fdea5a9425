import { box } from '../box';
import { difference, styleOf } from '../styles';
import { NO_INK, glyphCss, inkCss } from './glyph-styles';
import type { RichJob } from './model';
import { addScenery } from './scenery';
import { isWebKit } from '../engines';

/** The punctuation and the one letter that `::first-letter` takes. */
const FIRST_LETTER =
	/^[\s\p{P}]*[^\s\p{P}]\p{M}*(?:(?<=\u094d)\p{L}\p{M}*)*[\p{Pe}\p{Pf}\p{Po}]*/u;

/** How many lines an `initial-letter` is tall, and on which it stands; else nothing. */
const sinkOf = ( style: CSSStyleDeclaration ) =>
	(
		style.getPropertyValue( 'initial-letter' ) ||
		style.getPropertyValue( '-webkit-initial-letter' )
	)
		.replace( 'raise', '1' )
		.match( /[\d.]+/g )
		?.map( Number );

/** Makes each styled first letter a run of its own. */
export function separateFirstLetters( job: RichJob ) {
	const { runs } = job;
	for ( const { override, style } of job.firstLetters ) {
		const index = runs.findIndex(
			( { node, text } ) =>
				text.trim() && override.element.contains( node )
		);
		const run = runs[ index ];
		const text =
			run && ! run.look.copy && FIRST_LETTER.exec( run.text )?.[ 0 ];
		if ( ! text ) {
			continue;
		}
		const end = run.start + run.text.length;
		const rest = {
			...run,
			text: run.text.slice( text.length ),
			start: run.start + text.length,
		};
		if ( isWebKit() && job.boxesAt( run, end - 1, end ).length === 0 ) {
			// WebKit's ranges miss the letter and count from the next, so it stays standing.
			addScenery( job, override.element );
			runs[ index ] = { ...rest, origin: rest.start };
			override.css += `§::first-letter{${ inkCss( style ) }}`;
			continue;
		}
		const gradient = style.backgroundClip === 'text';
		const css =
			run.look.css +
			glyphCss( style, styleOf( override.element ) ) +
			( gradient ? difference( [ 'background' ], style ) : '' );
		runs.splice(
			index,
			1,
			{
				...run,
				text,
				look: {
					...run.look,
					style,
					css,
					initial: sinkOf( style ),
					isDropCap: style.float !== 'none' || !! sinkOf( style ),
				},
			},
			rest
		);
		override.css += `§::first-letter{${ NO_INK }${ gradient ? 'background:none!important' : '' }}`;
	}
}

/** The size of an `initial-letter` is not in its style: its capital reaches from the first line's to a lower baseline. */
export function sizeInitials( { fragments, ruler }: RichJob ) {
	// Metrics are rounded to pixels, so they are taken at a large size.
	const metricsOf = ( {
		fontStyle,
		fontWeight,
		fontFamily,
	}: CSSStyleDeclaration ) =>
		ruler(
			{
				css: '',
				style: {
					fontStyle,
					fontWeight,
					fontFamily,
					fontSize: '1000px',
				} as CSSStyleDeclaration,
			},
			'H'
		);

	fragments.forEach( ( fragment, i ) => {
		const { initial, style } = fragment.run.look;
		const next = fragments[ i + 1 ];
		if ( ! initial || ! next ) {
			return;
		}
		const [ lines, sink = Math.floor( lines ) ] = initial;
		const body = next.run.look.style;
		const bodyScale = parseFloat( body.fontSize ) / 1000;
		const leading = parseFloat( body.lineHeight ) || next.box.height;
		const own = metricsOf( style );
		const scale =
			( ( lines - 1 ) * leading +
				metricsOf( body ).actualBoundingBoxAscent * bodyScale ) /
			own.actualBoundingBoxAscent;
		const baseline =
			next.box.y +
			ruler( next.run.look, 'H' ).fontBoundingBoxAscent +
			( sink - 1 ) * leading;
		const ascent = Math.round( own.fontBoundingBoxAscent * scale );
		fragment.css += `font-size:${ 1000 * scale }px;`;
		fragment.box = box(
			fragment.box.x,
			baseline - ascent,
			fragment.box.width,
			ascent + Math.round( own.fontBoundingBoxDescent * scale )
		);
	} );
}
