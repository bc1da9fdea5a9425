import { useEffect, useState } from '@wordpress/element';
import { pin } from '../../../shared-core/src/environment/pin';
import { windowOf } from '../../../shared-core/src/environment/window';
import { previewMorph } from '../../../shared-core/src/runtime/morph/preview';
import { resolveMorph } from '../../../shared-core/src/schema/resolve-morph';
import type { MorphAttributes } from '../attributes';
import { nodeOf } from '../stage-text';

/** The properties that decide how an element sets its text. */
const SETS_TEXT =
	/^(font|text-(?!decoration)|letter-|word-|line-|padding-|color$|direction$|writing-mode$|hyphens$)/;

/** An empty element over the text that is being edited, set in the same type. That text is never touched. */
function coverOf( editable: HTMLElement ): HTMLElement {
	const { document, getComputedStyle } = windowOf( editable );
	const cover = document.createElement( 'div' );
	const style = getComputedStyle( editable );
	const { left, top, width } = editable.getBoundingClientRect();
	const inset = ( side: string ) =>
		parseFloat( style.getPropertyValue( `border-${ side }-width` ) );
	for ( const name of [ ...style ].filter( ( one ) =>
		SETS_TEXT.test( one )
	) ) {
		cover.style.setProperty( name, style.getPropertyValue( name ) );
	}
	cover.inert = true;
	document.body.append( cover );
	Object.assign( cover.style, {
		position: 'absolute',
		left: '0',
		top: '0',
		margin: '0',
		zIndex: '1',
		boxSizing: 'border-box',
		maxWidth: 'none',
		// A little over, or rounding would wrap text that just fits.
		width: `${ width - inset( 'left' ) - inset( 'right' ) + 0.5 }px`,
	} );
	const corner = cover.getBoundingClientRect();
	cover.style.left = `${ left + inset( 'left' ) - corner.left }px`;
	cover.style.top = `${ top + inset( 'top' ) - corner.top }px`;
	return cover;
}

/** Plays an inline morph on the canvas, over its text. */
export function useInlinePreview(
	editable: HTMLElement | null,
	parts: MorphAttributes
) {
	const [ request, setRequest ] = useState< { from?: number } >();
	// By value, since the editor makes a new object of the same text at each render.
	const json = JSON.stringify( parts );

	useEffect( () => {
		if ( ! request || ! editable ) {
			return undefined;
		}
		const { before, phrases, after, options }: MorphAttributes =
			JSON.parse( json );
		const toNode = ( html: string ) =>
			nodeOf( html, editable.ownerDocument );
		const cover = coverOf( editable );
		const hiding = [ editable, ...editable.querySelectorAll( '*' ) ].map(
			( element ) =>
				pin(
					element,
					element === editable
						? { color: 'transparent' }
						: { opacity: 0 }
				)
		);
		const stop = previewMorph(
			cover,
			{
				before: toNode( before ),
				phrases: phrases.map( toNode ),
				after: toNode( after ),
			},
			resolveMorph( options ),
			request.from,
			() => setRequest( undefined )
		);
		return () => {
			stop();
			cover.remove();
			hiding.forEach( ( animation ) => animation.cancel() );
		};
	}, [ request, json, editable ] );

	return {
		isPlaying: !! request,
		canPlay: parts.phrases.length > 1,
		play: ( from?: number ) => setRequest( { from } ),
		stop: () => setRequest( undefined ),
	};
}
