import { useLayoutEffect, useRef } from '@wordpress/element';
import type { CSSProperties, RefObject } from 'react';
import { isUpright } from '../../shared-core/src/runtime/marquee/axis';
import { bundledParts } from '../../shared-core/src/runtime/marquee/parts';
import { runBand } from '../../shared-core/src/runtime/marquee/run';
import type { MarqueeSettings } from '../../shared-core/src/schema/marquee';

/** What the server gives the window on the site. */
export const windowProps = ( settings: MarqueeSettings ) => ( {
	className: `letterplay-marquee__window${ isUpright( settings ) ? ' is-upright' : '' }`,
	style: {
		'--letterplay-gap': `${ settings.gap }px`,
		'--letterplay-item': `${ settings.itemWidth }px`,
	} as CSSProperties,
} );

/** A picture of the track that the editor does not take for its blocks. */
function likenessOf( track: Element ): HTMLElement {
	const likeness = track.cloneNode( true ) as HTMLElement;
	likeness
		.querySelectorAll( '.block-list-appender' )
		.forEach( ( appender ) => appender.remove() );
	for ( const element of likeness.querySelectorAll( '*' ) ) {
		[ 'id', 'data-block', 'contenteditable' ].forEach( ( name ) =>
			element.removeAttribute( name )
		);
	}
	likeness.inert = true;
	return likeness;
}

interface Props {
	/** The window that holds the blocks being edited. */
	source: RefObject< HTMLElement | null >;
	settings: MarqueeSettings;
	onStop: () => void;
}

/** Runs the site's own band on a likeness of the blocks. A press goes back to editing them. */
export function MarqueePreview( { source, settings, onStop }: Props ) {
	const ref = useRef< HTMLDivElement >( null );
	useLayoutEffect( () => {
		const element = ref.current;
		const track = source.current?.firstElementChild;
		if ( ! element || ! track ) {
			return undefined;
		}
		const running = new AbortController();
		element.replaceChildren( likenessOf( track ) );
		runBand( element, settings, bundledParts, running.signal );
		return () => running.abort();
	}, [ source, settings ] );
	return (
		<div
			{ ...windowProps( settings ) }
			ref={ ref }
			onPointerUp={ onStop }
		/>
	);
}
