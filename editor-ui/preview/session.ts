/** The one preview that is on the canvas. It never goes through the editor's state. */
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

/** A session's own way of playing. */
interface Playing {
	/** Whether the author's hand plays it, in place of a clock. */
	isRehearsal?: boolean;
	/** From 0 to 1. */
	progress?: () => number;
	/** In milliseconds. */
	duration?: () => number;
	seek?: ( progress: number ) => void;
	pause?: () => void;
	finished?: Promise< unknown >;
	/** Whether an event in the canvas is meant for the animation, and so does not end it. */
	isPartOfIt?: ( event: Event ) => boolean;
}

export interface Session extends Playing {
	/** What it shows. A player knows its own session by this. */
	tracks: Track[];
	stop: () => void;
}

export interface Stage {
	found: { element: HTMLElement; layers: Layer[] }[];
	mount: HTMLElement;
	/** Fires when all must be as it was. */
	signal: AbortSignal;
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

/** Takes the canvas for these tracks. Gives nothing if neither their blocks nor the one `around` them are on it. */
export function openSession(
	tracks: Track[],
	play: ( stage: Stage ) => Playing,
	around?: string
): Session | undefined {
	stopPreview();
	const found = tracks.flatMap( ( { clientId, layers } ) => {
		const element = blockElement( clientId );
		return element && layers.length ? [ { element, layers } ] : [];
	} );
	const anchor = around ? blockElement( around ) : found[ 0 ]?.element;
	if ( ! anchor ) {
		return undefined;
	}
	const canvas = canvasOf( anchor );
	const lifetime = new AbortController();
	const { signal } = lifetime;
	const releaseToolbar = holdToolbar( canvas.ownerDocument );
	const mount = addMount( canvas );
	function stop() {
		if ( ! signal.aborted ) {
			lifetime.abort();
			releaseToolbar();
			mount.remove();
			currentSession.set( undefined );
		}
	}
	try {
		const session = { ...play( { found, mount, signal } ), tracks, stop };
		onEditing( canvas, session, signal );
		session.finished?.then( stop );
		currentSession.set( session );
		return session;
	} catch ( error ) {
		// Whatever went wrong, no text may stay hidden.
		stop();
		throw error;
	}
}

/** Plays the tracks from the start, whatever their triggers. */
export const startPreview = ( tracks: Track[] ): Session | undefined =>
	openSession( tracks, ( { found, mount, signal } ) => {
		const all = found.map( ( { element, layers } ) => {
			const controls = preview( element, layers, { mount } );
			signal.addEventListener( 'abort', () => controls.destroy() );
			return controls;
		} );
		const duration = () =>
			Math.max( 1, ...all.map( ( controls ) => controls.duration ) );
		return {
			duration,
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
			pause: () => all.forEach( ( controls ) => controls.pause() ),
			finished: Promise.all( all.map( ( { finished } ) => finished ) ),
		};
	} );

/** Plays the tracks in a moment, unless the author is back in the canvas or has started another preview by then. Gives the function that calls it off. */
export function previewSoon(
	tracks: Track[],
	isWelcome = () => true
): () => void {
	const waiting = new AbortController();
	let session: Session | undefined;
	const before = currentSession.get();
	const timer = setTimeout( () => {
		waiting.abort();
		const now = currentSession.get();
		const isFree = ! now || now === before;
		session = isFree && isWelcome() ? startPreview( tracks ) : undefined;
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
