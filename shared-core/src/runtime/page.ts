import { isPaused, PAUSE_EVENT } from '../environment/pause';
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

const show = ( test: ( player: Player ) => unknown ) =>
	peers.forEach( ( player ) => test( player ) && player.settle() );

/** Only entrances and exits hide anything. */
const showAround = ( node?: Node | null ) =>
	show(
		( { layer, subjects } ) =>
			/^e/.test( layer.form ) &&
			subjects.some( ( subject ) => subject.contains( node as Node ) )
	);
const showTarget = () => showAround( document.querySelector( ':target' ) );
const showAll = () => show( () => true );
const showStill = () => show( page.isStill );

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
		on( document, 'focusin', ( event ) =>
			showAround( event.target as Node )
		);
		on( window, 'hashchange', showTarget );
		// After a reload, the page may be scrolled to its anchor before it names it.
		on( window, 'load', showTarget );
		on( window, 'beforeprint', showAll );
		on( matchMedia( 'print' ), 'change', showAll );
		on( matchMedia( '(prefers-reduced-motion)' ), 'change', showStill );
		on( document, PAUSE_EVENT, showStill );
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
