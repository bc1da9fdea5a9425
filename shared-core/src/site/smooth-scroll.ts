import Lenis from 'lenis';
import { onPauseChange } from '../environment/pause';
import { mayMove } from '../environment/stillness';

/** A menu or a dialog locks the page this way, which stops only native scrolling. */
const isLocked = () =>
	[ document.documentElement, document.body ].some( ( element ) =>
		/hidden|clip/.test( getComputedStyle( element ).overflowY )
	);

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
		virtualScroll: () => ! isLocked(),
	} );
	const letGo = () => lenis.reset();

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
