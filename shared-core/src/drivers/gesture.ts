import { isActivationKey, makeFocusable } from './focusable';
import { listen } from '../runtime/listen';
import { endOf, isRunning, steer, timeOf } from '../runtime/steer';
import type { Feature, Player } from '../runtime/types';
import { windowOf } from '../environment/window';
import { watchHover } from './hover';

/** Answers a gesture that begins or ends, from wherever the animation is. */
function respond( player: Player, subject: HTMLElement, isOn: boolean ): void {
	const { form } = player.layer;
	const run = [ ...player.runs ].find( ( { subjects } ) =>
		subjects.includes( subject )
	);
	if ( ! run ) {
		return isOn ? player.start( [ subject ] ) : undefined;
	}
	if ( player.layer.repeat ) {
		// It finishes the round it is in, or the pair of them, so that it comes to rest.
		const { repeat, alternate } = player.layer;
		const all = repeat < 0 ? Infinity : repeat + 1;
		const pair = alternate && form !== 'entrance' ? 2 : 1;
		const round =
			run.animations[ 0 ].effect?.getComputedTiming().currentIteration ??
			0;
		const iterations = isOn
			? all
			: Math.min( all, pair * Math.ceil( ( round + 1 ) / pair ) );
		run.animations.forEach( ( { effect } ) =>
			effect?.updateTiming( { iterations } )
		);
	}
	if ( form === 'state' || form === 'exit' ) {
		const time = Math.min( timeOf( run ), endOf( run ) );
		steer( run, time, isOn ? 1 : -1, true );
	} else if ( ! isRunning( run ) ) {
		run.clear();
	}
}

function connect( player: Player, subject: HTMLElement ): void {
	const { trigger } = player.layer;
	const causes = new Set< string >();
	const set = ( cause: string, isOn: boolean ) => {
		const before = causes.size;
		causes[ isOn ? 'add' : 'delete' ]( cause );
		if ( ! before !== ! causes.size ) {
			respond( player, subject, isOn );
		}
	};
	const on = < E extends Event >(
		types: string,
		listener: ( event: E ) => unknown
	) => listen( player, subject, types, listener );
	const isOwnTabStop =
		trigger !== 'hover' && makeFocusable( player, subject );

	on(
		'focusout',
		( { relatedTarget }: FocusEvent ) =>
			subject.contains( relatedTarget as Node ) || set( 'key', false )
	);
	if ( trigger === 'press' ) {
		on(
			'pointerdown',
			( { button }: PointerEvent ) => button || set( 'pointer', true )
		);
		listen(
			player,
			windowOf( subject ),
			'pointerup pointercancel blur',
			() => set( 'pointer', false )
		);
		on( 'keydown keyup', ( event: KeyboardEvent ) => {
			if ( isActivationKey( event ) ) {
				// Space would scroll the page.
				if ( isOwnTabStop ) {
					event.preventDefault();
				}
				set( 'key', event.type === 'keydown' );
			}
		} );
		return;
	}
	// A click leaves focus behind, which is no reason to go on looking hovered.
	on( 'focusin', ( { target } ) =>
		set(
			'key',
			trigger === 'focus' ||
				( target as Element ).matches( ':focus-visible' )
		)
	);
	if ( trigger === 'hover' ) {
		watchHover( player, subject, ( isOver ) => set( 'pointer', isOver ) );
	}
}

/** The `hover`, `press` and `focus` triggers. Each child of a container answers by itself. */
export const gesture: Feature = ( player ) => {
	player.wait = () => {};
	player.arm = () =>
		player.subjects.forEach( ( subject ) => connect( player, subject ) );
};
