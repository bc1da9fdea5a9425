/** The one preview that is on the canvas. It never goes through the editor's state. */
import type { Controls } from '../../shared-core/src/runtime/controls';
import { preview } from '../../shared-core/src/runtime/preview';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { createSignal } from '../signal';
import { blockElement } from './block-element';
import { holdToolbar } from './hold-toolbar';
import { onEditing } from './on-editing';

export interface Track {
	clientId: string;
	layers: Layer[];
}

export interface Session {
	/** What it shows. A player knows its own session by this. */
	tracks: Track[];
	/** From 0 to 1. */
	progress: () => number;
	seek: ( progress: number ) => void;
	stop: () => void;
}

/** Long enough that a slider plays when it comes to rest, and a tile when it is more than passed over. */
const SETTLE = 180;

export const currentSession = createSignal< Session | undefined >( undefined );

export const stopPreview = () => currentSession.get()?.stop();

const canvasOf = ( element: Element ) =>
	element.closest( '.editor-styles-wrapper' ) ?? element.ownerDocument.body;

/** Split text is drawn here, outside everything that is editable. */
function addMount( canvas: Element ): HTMLElement {
	const mount = canvas.ownerDocument.createElement( 'div' );
	mount.contentEditable = 'false';
	mount.style.cssText =
		'position:absolute;top:0;left:0;z-index:22;margin:0;pointer-events:none';
	return canvas.appendChild( mount );
}

/** Plays the tracks from the start. Gives nothing if none of their blocks is on the canvas. */
export function startPreview( tracks: Track[] ): Session | undefined {
	stopPreview();
	const found = tracks.flatMap( ( { clientId, layers } ) => {
		const element = blockElement( clientId );
		return element && layers.length ? [ { element, layers } ] : [];
	} );
	if ( ! found.length ) {
		return undefined;
	}
	const canvas = canvasOf( found[ 0 ].element );
	const listening = new AbortController();
	const releaseToolbar = holdToolbar( canvas.ownerDocument );
	const mount = addMount( canvas );
	const all: Controls[] = [];
	const duration = () =>
		Math.max( 1, ...all.map( ( controls ) => controls.duration ) );
	const session: Session = {
		tracks,
		progress: () =>
			Math.max( ...all.map( ( { time } ) => time ) ) / duration(),
		seek( progress ) {
			const time = progress * duration();
			for ( const controls of all ) {
				controls.pause();
				// The very end would finish it, and take an exit's last frame away.
				controls.seek( Math.min( time, controls.duration - 1 ) );
			}
		},
		stop() {
			if ( listening.signal.aborted ) {
				return;
			}
			listening.abort();
			all.forEach( ( controls ) => controls.destroy() );
			releaseToolbar();
			mount.remove();
			if ( currentSession.get() === session ) {
				currentSession.set( undefined );
			}
		},
	};
	try {
		found.forEach( ( { element, layers } ) =>
			all.push( preview( element, layers, { mount } ) )
		);
	} catch ( error ) {
		// Whatever went wrong, no text may stay hidden.
		session.stop();
		throw error;
	}
	onEditing(
		canvas,
		{
			stop: session.stop,
			hold: () => all.forEach( ( controls ) => controls.pause() ),
		},
		listening.signal
	);
	Promise.all( all.map( ( { finished } ) => finished ) ).then( session.stop );
	currentSession.set( session );
	return session;
}

/** Plays the tracks in a moment, unless the author is back in the canvas by then. Gives the function that calls it off. */
export function previewSoon(
	tracks: Track[],
	isWelcome = () => true
): () => void {
	const waiting = new AbortController();
	let session: Session | undefined;
	const timer = setTimeout( () => {
		waiting.abort();
		session = isWelcome() ? startPreview( tracks ) : undefined;
	}, SETTLE );
	const stop = () => {
		clearTimeout( timer );
		waiting.abort();
		session?.stop();
	};
	const element = tracks.length ? blockElement( tracks[ 0 ].clientId ) : null;
	if ( element ) {
		onEditing( canvasOf( element ), { stop }, waiting.signal );
	}
	return stop;
}
