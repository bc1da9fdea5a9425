import { listen, onAbort } from '../../environment/listen';
import { mayMove, watchStillness } from '../../environment/stillness';
import { FLYING, skipEntrances } from '../travellers';
import { drawFlight } from './draw';
import { lettersOf, type Letter } from './letters';

/** Changes when the letters' places do: as a font arrives, the page settles or the visitor scrolls. */
function layoutOf( element: Element ): string {
	const range = new Range();
	range.selectNodeContents( element );
	return (
		JSON.stringify( range.getBoundingClientRect() ) + document.fonts.status
	);
}

/** Flies the last page's letters to an element, whose own text stays in place and shows as they land. */
export function fly( from: Letter[], target: HTMLElement ): void {
	const flight = new AbortController();
	const { signal } = flight;
	const land = () => flight.abort();

	// The shadow root keeps the copies from the theme's styles and from scripts that swap emoji for images.
	const layer = document.createElement( 'letterplay-letters' );
	const shadow = layer.attachShadow( { mode: 'open' } );
	layer.inert = true;

	let animations: Animation[] = [];
	let drawnFor = '';

	function redraw() {
		// The copies must not take on the look that hides the text.
		target.removeAttribute( FLYING );
		const to = lettersOf( target );
		if ( ! to.length ) {
			return land();
		}
		const [ earlier ] = animations;
		animations = drawFlight( shadow, from, to );
		if ( earlier ) {
			const start = earlier.startTime ?? document.timeline.currentTime;
			animations.forEach( ( each ) => ( each.startTime = start ) );
		}
		target.setAttribute( FLYING, '' );
	}

	function follow() {
		if ( signal.aborted ) {
			return;
		}
		// Asked for first, so that the text shows at the next frame if drawing fails.
		requestAnimationFrame( follow );
		const layout = layoutOf( target );
		if ( layout !== drawnFor ) {
			drawnFor = layout;
			redraw();
		}
		if (
			animations.every( ( { playState } ) => playState === 'finished' )
		) {
			land();
		}
	}

	onAbort( signal, () => {
		layer.remove();
		target.removeAttribute( FLYING );
	} );
	listen( window, 'pagehide', land, signal );
	watchStillness( target, () => mayMove( target ) || land(), signal );
	skipEntrances( target );
	document.documentElement.append( layer );
	follow();
}
