/** The one preview that is on the canvas. It never goes through the editor's state. */
import type { Controls } from '../../shared-core/src/runtime/controls';
import { preview } from '../../shared-core/src/runtime/preview';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { createSignal } from '../signal';
import { blockElement } from './block-element';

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

/** Any of these in the canvas means that the author wants their text back. */
const EDITING_EVENTS = [
	'pointerdown',
	'keydown',
	'beforeinput',
	'compositionstart',
];

export const currentSession = createSignal< Session | undefined >( undefined );

export const stopPreview = () => currentSession.get()?.stop();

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
	const [ { element: first } ] = found;
	const canvas =
		first.closest( '.editor-styles-wrapper' ) ?? first.ownerDocument.body;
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
			all.forEach( ( controls ) => controls.destroy() );
			EDITING_EVENTS.forEach( ( type ) =>
				canvas.removeEventListener( type, session.stop, true )
			);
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
	EDITING_EVENTS.forEach( ( type ) =>
		canvas.addEventListener( type, session.stop, true )
	);
	Promise.all( all.map( ( { finished } ) => finished ) ).then( session.stop );
	currentSession.set( session );
	return session;
}
