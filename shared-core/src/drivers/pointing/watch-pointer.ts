import { listen, onAbort } from '../../environment/listen';

export interface Sighting {
	/** Nothing once the mouse has left the window, or a finger has taken over. */
	pointer?: PointerEvent;
	/** Goes up whenever boxes that were measured may have moved. */
	layout: number;
}

type Listener = ( sighting: Sighting ) => void;

/** Milliseconds between reports. The springs fill in between them. */
const INTERVAL = 64;

function startWatching(
	view: Window,
	listeners: Set< Listener >,
	signal: AbortSignal
): void {
	const sighting: Sighting = { layout: 0 };
	let timer = 0;
	let hasNews = false;

	function report() {
		timer = hasNews ? view.setTimeout( report, INTERVAL ) : 0;
		if ( hasNews ) {
			hasNews = false;
			listeners.forEach( ( listener ) => listener( sighting ) );
		}
	}

	function see( pointer?: PointerEvent ) {
		if ( pointer || sighting.pointer ) {
			sighting.pointer = pointer;
			hasNews = true;
			if ( ! timer ) {
				report();
			}
		}
	}

	function onShift() {
		sighting.layout++;
		see( sighting.pointer );
	}

	const onMove = ( event: PointerEvent ) =>
		see( event.pointerType === 'touch' ? undefined : event );
	const onGone = () => see();

	listen( view, 'pointermove', onMove, signal );
	listen( view.document.documentElement, 'pointerleave', onGone, signal );
	listen( view, 'blur', onGone, signal );
	listen( view, 'resize', onShift, signal );
	// Capturing hears every container too.
	view.addEventListener( 'scroll', onShift, { capture: true, signal } );
	onAbort( signal, () => view.clearTimeout( timer ) );
}

const watches = new WeakMap<
	Window,
	{ listeners: Set< Listener >; lifetime: AbortController }
>();

/** Reports where the mouse or pen is, some fifteen times a second while it moves. One set of listeners serves a whole window. */
export function watchPointer(
	view: Window,
	listener: Listener,
	signal: AbortSignal
): void {
	const watch = watches.get( view ) ?? {
		listeners: new Set(),
		lifetime: new AbortController(),
	};
	const { listeners, lifetime } = watch;
	if ( listeners.size === 0 ) {
		watches.set( view, watch );
		startWatching( view, listeners, lifetime.signal );
	}
	listeners.add( listener );
	onAbort( signal, () => {
		listeners.delete( listener );
		if ( listeners.size === 0 ) {
			watches.delete( view );
			lifetime.abort();
		}
	} );
}
