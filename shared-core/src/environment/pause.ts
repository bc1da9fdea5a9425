/**
 * The visitor's site-wide pause. It holds no state of its own, so the copies in
 * separate scripts agree.
 */
const KEY = 'letterplay-paused';
export const PAUSE_EVENT = 'letterplay:pausechange';

export function isPaused(): boolean {
	try {
		if ( localStorage.getItem( KEY ) ) {
			return true;
		}
	} catch {
		// Storage is blocked, so the choice lasts for this page only.
	}
	return document.documentElement.hasAttribute( 'data-' + KEY );
}

export function setPaused( paused: boolean ): void {
	try {
		if ( paused ) {
			localStorage.setItem( KEY, '1' );
		} else {
			localStorage.removeItem( KEY );
		}
	} catch {
		// The attribute stands in.
	}
	document.documentElement.toggleAttribute( 'data-' + KEY, paused );
	document.dispatchEvent( new Event( PAUSE_EVENT ) );
}

export function onPauseChange( callback: () => void ): () => void {
	document.addEventListener( PAUSE_EVENT, callback );
	return () => document.removeEventListener( PAUSE_EVENT, callback );
}
