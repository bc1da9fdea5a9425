import Lenis from 'lenis';
import { isClosed } from '../environment/closed';
import { onPauseChange } from '../environment/pause';
import { mayMove } from '../environment/stillness';

/** A menu or a dialog locks the page this way, which stops only native scrolling. */
const isLocked = () =>
	[ document.documentElement, document.body ].some( ( element ) =>
		/hidden|clip/.test( getComputedStyle( element ).overflowY )
	);

/** Core's lightbox leaves the page unlocked, and undoes whatever scrolls it. */
const isCovered = () =>
	[ ...document.querySelectorAll( '[aria-modal=true],dialog:modal' ) ].some(
		( modal ) => ! isClosed( modal )
	);

/** Lenis stops every `scrollend` at the window, a carousel's too. Only those of a glide's own steps are false. */
function restoreScrollEnd( lenis: Lenis, signal: AbortSignal ): void {
	const { onScrollEnd } = lenis as unknown as { onScrollEnd: EventListener };
	removeEventListener( 'scrollend', onScrollEnd, { capture: true } );
	const sift = ( event: Event ) => {
		if ( event.target === window ) {
			// Lenis tells only the window that a glide is over.
			event.stopImmediatePropagation();
			document.dispatchEvent(
				new Event( 'scrollend', { bubbles: true } )
			);
		} else if (
			event.target === document &&
			lenis.isScrolling === 'smooth'
		) {
			event.stopImmediatePropagation();
		}
	};
	addEventListener( 'scrollend', sift, { capture: true, signal } );
}

function glide( damping: number ): () => void {
	const listeners = new AbortController();
	const { signal } = listeners;
	const lenis = new Lenis( {
		lerp: damping,
		autoRaf: true,
		allowNestedScroll: true,
		// Measures when asked, so a theme's `height: 100%` cannot hide that the page grew.
		naiveDimensions: true,
		autoResize: false,
		// A map or a carousel may have taken the wheel for itself.
		virtualScroll: ( { event } ) =>
			! event.defaultPrevented && ! isLocked() && ! isCovered(),
	} );
	const letGo = () => lenis.reset();
	restoreScrollEnd( lenis, signal );

	// The browser follows the link, and so sees to focus, history and scroll margins.
	// Before that jump is painted it is undone, and made again as a glide.
	const glideToAnchor = ( { target }: Event ) => {
		const from = scrollY;
		if ( ( target as Element ).closest?.( 'a[href*="#"]' ) ) {
			letGo();
			requestAnimationFrame( () => {
				const to = scrollY;
				if ( to !== from && ! signal.aborted ) {
					scrollTo( { top: from, behavior: 'instant' } );
					letGo();
					lenis.scrollTo( to );
				}
			} );
		}
	};
	addEventListener( 'click', glideToAnchor, { signal } );

	// Lenis would pull the page back from where a key, Back, a search or a script sent it.
	addEventListener( 'keydown', letGo, { signal } );
	// A press stops a glide, as it does native scrolling, before it opens anything over the page.
	addEventListener( 'pointerdown', letGo, { signal } );
	addEventListener( 'popstate', letGo, { signal } );
	addEventListener(
		'scroll',
		() => Math.abs( scrollY - lenis.animatedScroll ) > 2 && letGo(),
		{ signal }
	);
	return () => {
		listeners.abort();
		lenis.destroy();
	};
}

/** Smooths the wheel and anchor links. A lower `damping` glides for longer. */
export function smoothScroll( damping = 0.1 ): () => void {
	// Lenis's touch listeners are not passive, so a phone is better off without it.
	const wanted = matchMedia(
		'(any-pointer:fine) and (prefers-reduced-motion:no-preference)'
	);
	let stop: ( () => void ) | undefined;
	const update = () => {
		stop?.();
		stop =
			wanted.matches && mayMove( document.documentElement )
				? glide( damping )
				: undefined;
	};
	const unwatch = onPauseChange( update );
	wanted.onchange = update;
	update();
	return () => {
		wanted.onchange = null;
		unwatch();
		stop?.();
	};
}
