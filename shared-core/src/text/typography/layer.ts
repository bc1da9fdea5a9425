import { SPLIT } from '../attributes';
import { box } from '../box';
import { hasContent, hasValues, styleOf } from '../styles';
import { holdTransforms } from './transforms';
import type { Measured } from '../types';
import { conceal, skipTransitions } from './conceal';
import { glyphCss, inkCss } from './glyph-styles';
import type { RichJob } from './model';
import { align, shadowHost } from './mount';
import { sceneryAround } from './scenery';

/** Whether a rule for `:last-child` could be what gives the host's last element its size. */
function lastChildMatters( { host, style }: RichJob ) {
	const last = host.lastElementChild;
	if ( ! last ) {
		return false;
	}
	const hasAfter = ( element: Element ) =>
		hasContent( styleOf( element, '::after' ) );
	return (
		! hasValues( styleOf( last ), {
			display: 'inline',
			margin: '0px',
			padding: '0px',
			font: style.font,
		} ) ||
		hasAfter( last ) ||
		hasAfter( last.previousElementSibling ?? last )
	);
}

/** Gives the layer the host's look, and decides where it goes and how the host is hidden. */
export function placeLayer( job: RichJob, measured: Measured ) {
	const { host, style, lang, overrides } = job;
	const { mount } = job.options;
	const parent =
		mount ??
		// All else in a closed Details block is hidden.
		host.querySelector( ':scope:is(details)>summary' ) ??
		( lastChildMatters( job ) ? job.nook : host ) ??
		host;
	// Where the host is not what the layer is positioned against, its place has to be read.
	const adrift =
		job.anchored ||
		host.scrollLeft !== 0 ||
		host.scrollTop !== 0 ||
		host.clientLeft > parseFloat( style.borderLeftWidth ) + 1 ||
		parent.localName === 'summary' ||
		style.display === 'inline' ||
		style.display.startsWith( 'table' );

	// What the layer inherits follows the page by itself. A list item's colour is hidden.
	const inherits = parent === host && ! style.display.includes( 'list-item' );

	measured.scenery = sceneryAround( job, parent );
	measured.layer.attributes = { ...measured.layer.attributes, lang };
	measured.layer.css += `${ inherits ? inkCss( style ) : glyphCss( style ) }writing-mode:${ style.writingMode };direction:ltr;text-align-last:auto;hanging-punctuation:none;`;
	if ( parent === job.nook && measured.scenery.length > 0 ) {
		// A later box that fades with its text, such as a button's face, would cover that text.
		measured.layer.css += 'z-index:1;';
	}
	if ( mount ) {
		// It takes the host's transform, so it needs the host's size.
		measured.layer.box = box( 0, 0, host.offsetWidth, host.offsetHeight );
	}
	const position = job.anchored ? '' : style.position;
	measured.attach = ( layer ) => {
		layer.append( ...job.slotted );
		parent.append( layer );
		const reveal = mount
			? shadowHost( host, layer, overrides )
			: conceal( overrides );
		if ( ! mount ) {
			host.setAttribute( SPLIT, position );
		}
		if ( adrift && ! mount ) {
			const release = holdTransforms( host );
			align( host, layer );
			release();
		}
		return () => {
			reveal();
			host.removeAttribute( SPLIT );
			if ( job.transitions ) {
				skipTransitions( host );
			}
		};
	};
}
