import { box } from '../box';
import { adopt } from '../sheet';
import { styleOf } from '../styles';
import { holdTransforms } from './transforms';
import type { Measured } from '../types';
import { conceal, skipTransitions } from './conceal';
import { glyphCss } from './glyph-styles';
import type { RichJob } from './model';
import { align, shadowHost } from './mount';

/** Text that a piece draws but does not own is generated, so that `textContent` stays true. */
const GENERATED_CSS =
	'letterplay-layer [data-before]:before{content:attr(data-before);visibility:hidden}' +
	'letterplay-layer [data-after]:after{content:attr(data-after);visibility:hidden}' +
	'letterplay-layer [data-text]:before{content:attr(data-text)}' +
	'letterplay-layer [data-line]:before{content:attr(data-line);-webkit-text-fill-color:#0000;-webkit-text-stroke:0;text-emphasis:none}';

/** Whether a rule for `:last-child` could be what gives the host's last element its size. */
function lastChildMatters( { host, style: style }: RichJob ) {
	const last = host.lastElementChild;
	const own = last && styleOf( last );
	return (
		own &&
		( own.display + own.margin + own.padding + own.font !==
			`inline0px0px${ style.font }` ||
			styleOf( last, '::after' ).content !== 'none' ||
			styleOf( last.previousElementSibling ?? last, '::after' )
				.content !== 'none' )
	);
}

/** Gives the layer the host's look, and decides where it goes and how the host is hidden. */
export function placeLayer( job: RichJob, measured: Measured, lang: string ) {
	const { host, style: style, overrides: overrides } = job;
	// Only the editor has one.
	const mount =
		typeof LETTERPLAY_FRONT === 'undefined' ? job.options.mount : undefined;
	const parent =
		mount ??
		// All else in a closed Details block is hidden.
		host.querySelector( ':scope:is(details)>summary' ) ??
		( lastChildMatters( job ) ? job.nook : host ) ??
		host;
	// Where the host is not what the layer is positioned against, its place has to be read.
	const adrift =
		job.anchored ||
		host.scrollLeft ||
		host.scrollTop ||
		host.clientLeft > parseFloat( style.borderLeftWidth ) + 1 ||
		parent.localName === 'summary' ||
		/^(inline|table.*)$/.test( style.display );

	measured.layer.attributes = { ...measured.layer.attributes, lang };
	measured.layer.css += `${ glyphCss( style ) }writing-mode:${ style.writingMode };direction:ltr;text-align-last:auto;hanging-punctuation:none;`;
	if ( mount ) {
		// It takes the host's transform, so it needs the host's size.
		measured.layer.box = box( 0, 0, host.offsetWidth, host.offsetHeight );
	}
	if ( ! mount && ! job.anchored && style.position === 'static' ) {
		for ( const override of overrides ) {
			override[ 1 ] +=
				override[ 0 ] === host ? '§{position:relative!important}' : '';
		}
	}
	measured.attach = ( layer ) => {
		adopt( host, GENERATED_CSS );
		parent.append( layer );
		const reveal = mount
			? shadowHost( host, layer, overrides )
			: conceal( overrides );
		if ( adrift && ! mount ) {
			const release = holdTransforms( host );
			align( host, layer );
			release();
		}
		return () => {
			reveal();
			if ( job.transitions ) {
				skipTransitions( host );
			}
		};
	};
}
