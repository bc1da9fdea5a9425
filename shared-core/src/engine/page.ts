import { isPaused } from '../environment/pause';
import { prefersReducedMotion } from '../environment/reduced-motion';
import { isOffOn } from '../environment/screen';
import type { Context, Player } from './types';

const peers = new Set< Player >();

/** The context of everything that plays for a visitor. */
export const page: Context = {
	peers,
	isStill: ( player ) =>
		prefersReducedMotion( player.host ) ||
		isPaused() ||
		isOffOn( player.layer.offOn ),
};

/** Shows what is hidden, or on its way in or out, wherever the test holds. */
const show = ( test: ( player: Player ) => unknown ) =>
	peers.forEach(
		( player ) =>
			/^e/.test( player.layer.form ) && test( player ) && player.settle()
	);

const showAround = ( node?: Node | null ) =>
	node &&
	show( ( { host, subjects } ) =>
		[ host, ...subjects ].some( ( element ) => element.contains( node ) )
	);

const showAll = () => peers.forEach( ( player ) => player.settle() );
const showStill = () =>
	peers.forEach( ( player ) => page.isStill( player ) && player.settle() );

let listening: AbortController | undefined;

/** Listens, while any player lives, for the moments when content cannot wait for its animation. */
export function guardContent( player: Player ): void {
	if ( ! listening ) {
		listening = new AbortController();
		const on = (
			target: EventTarget,
			type: string,
			listener: ( event: Event ) => void
		) =>
			target.addEventListener( type, listener, {
				signal: listening?.signal,
			} );
		on( window, 'focusin', ( event ) =>
			showAround( event.target as Node )
		);
		on( window, 'hashchange', () =>
			showAround( document.querySelector( ':target' ) )
		);
		on( window, 'beforeprint', showAll );
		on( matchMedia( 'print' ), 'change', showAll );
		on( matchMedia( '(prefers-reduced-motion)' ), 'change', showStill );
		on( document, 'letterplay:pausechange', showStill );
		// Find-in-page and text fragments select what they find.
		on(
			document,
			'selectionchange',
			() =>
				getSelection()?.isCollapsed ||
				showAround( getSelection()?.anchorNode )
		);
	}
	player.stops.push( () => {
		if ( ! peers.size ) {
			listening?.abort();
			listening = undefined;
		}
	} );
}
