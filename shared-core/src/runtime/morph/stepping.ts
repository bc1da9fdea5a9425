import { createButton } from './button';
import type { Player } from './player';
import type { Settings } from '../../schema/resolve-morph';
import { scrollProgress } from './scroll-progress';

const NEXT_ICON = 'M8 7v10l7-5zm7 0h2v10h-2z';

/** Lets the visitor step through the phrases, if the trigger is hover, click or scroll. */
export function addStepping(
	stage: HTMLElement,
	player: Player,
	settings: Settings
): void {
	const { trigger, order } = settings;
	const { signal: signal } = player;
	const next = () => player.step( 1, true );

	if ( trigger === 'scroll' ) {
		const follow = () => {
			const round = player.read().round;
			const way = order === 'alternate' ? [ ...round, 0 ] : round;
			const share = Math.min( 0.999, scrollProgress( stage ) );
			player.change( way[ Math.floor( share * way.length ) ] );
		};
		// Capturing, to hear scrolling containers too.
		stage.ownerDocument.addEventListener( 'scroll', follow, {
			signal,
			capture: true,
		} );
		queueMicrotask( follow );
	} else if ( /hover|click/.test( trigger ) ) {
		stage.addEventListener(
			trigger === 'hover' ? 'pointerenter' : trigger,
			( { target } ) => ( target as Element ).closest( 'a' ) || next(),
			{ signal }
		);
		if ( settings.button ) {
			const button = createButton( stage );
			button.set( settings.labels.next, NEXT_ICON );
			button.element.onclick = next;
			signal.onabort = button.remove;
		}
	}
}
