import { isActivationKey, makeFocusable } from './focusable';

import { listen } from '../runtime/listen';
import { isRunning, steer, timeOf } from '../runtime/steer';
import type { Feature, Player } from '../runtime/types';
import { windowOf } from '../environment/window';
import type { Rendered } from '../schema/resolve';
import { startsAtRest } from './at-rest';
import { watchView } from './view';

/** Milliseconds between looks at whether a source is still coming, while in view and waiting. */
const PATIENCE = 600;

/** The element of that id. A duplicated block keeps its id, so the nearest one before wins. */
function findSource( {
	host,
	layer: { source },
}: Player ): HTMLElement | undefined {
	const page = host.ownerDocument;
	const named = [
		...page.querySelectorAll< HTMLElement >(
			`[data-letterplay*="${ source }"]`
		),
	].filter(
		( element ) =>
			( JSON.parse( element.dataset.letterplay as string ) as Rendered )
				.id === source
	);
	return (
		named.findLast(
			( element ) =>
				// eslint-disable-next-line no-bitwise -- The DOM answers in flags.
				element.compareDocumentPosition( host ) &
				host.DOCUMENT_POSITION_FOLLOWING
		) ??
		named[ 0 ] ??
		page.getElementById( source as string ) ??
		undefined
	);
}

/** The layer that a player follows: the first of its source, or else the one before it. */
function leaderOf( player: Player ): Player | undefined {
	const { layer, siblings, context } = player;
	if ( ! layer.source ) {
		return siblings[ siblings.indexOf( player ) - 1 ];
	}
	const source = findSource( player );
	return [ ...context.peers ].find( ( peer ) => peer.host === source );
}

function isOnScreen( element: Element ): boolean {
	const { top, bottom, width } = element.getBoundingClientRect();
	return width > 0 && bottom > 0 && top < windowOf( element ).innerHeight;
}

/** Whether a follower's turn will come by itself, wait for the visitor, or never come. */
function outlook(
	follower: Player,
	visited = new Set< Player >()
): 'soon' | 'asked' | 'never' {
	const leader = leaderOf( follower );
	if (
		! leader ||
		visited.has( leader ) ||
		leader.context.isStill( leader )
	) {
		return 'never';
	}
	const { trigger, form } = leader.layer;
	if ( trigger === 'scroll' && form !== 'entrance' ) {
		return 'never';
	}
	if ( trigger !== 'scroll' && [ ...leader.runs ].some( isRunning ) ) {
		return 'soon';
	}
	if ( /after|with/.test( trigger ) ) {
		return leader.pending.size
			? outlook( leader, visited.add( leader ) )
			: 'never';
	}
	if ( trigger === 'click' || startsAtRest( leader.layer ) ) {
		return 'asked';
	}
	return ( leader.pending.size || leader.runs.size ) &&
		isOnScreen( leader.host )
		? 'soon'
		: 'never';
}

/** Calls back if an element that a hidden player waits for leaves the page. */
function whenGone(
	player: Player,
	element: Element,
	callback: () => void
): void {
	const observer = new ( windowOf( element ).MutationObserver )( () => {
		if ( ! player.pending.size || ! element.isConnected ) {
			observer.disconnect();
			callback();
		}
	} );
	observer.observe( element.ownerDocument, {
		subtree: true,
		childList: true,
	} );
	player.stops.push( () => observer.disconnect() );
}

function followLeader( player: Player ): void {
	const { host, layer, pending, runs } = player;
	const view = windowOf( host );
	let timer = 0;
	let hasStarted = false;
	const start = () => {
		// An entrance comes once; anything else follows its leader each time.
		if (
			pending.size ||
			( layer.form !== 'entrance' && ! [ ...runs ].some( isRunning ) )
		) {
			if ( ! hasStarted || ! pending.size ) {
				hasStarted = true;
				runs.forEach( ( run ) => run.clear() );
				player.start();
			}
		}
	};
	listen(
		player,
		host.ownerDocument,
		'letterplay:start letterplay:round letterplay:end',
		( { type, target, detail }: CustomEvent< { layer: number } > ) => {
			const isStart = type === 'letterplay:start';
			// A leader that is shown without playing ends and never starts.
			if (
				layer.trigger === 'with' ? isStart || pending.size : ! isStart
			) {
				const leader = leaderOf( player );
				const isEndless = ( leader?.layer.repeat ?? 0 ) < 0;
				if (
					leader?.host === target &&
					leader.siblings[ detail.layer ] === leader &&
					( type !== 'letterplay:round' || isEndless )
				) {
					start();
				}
			}
		}
	);
	const check = () => {
		if ( pending.size ) {
			const turn = outlook( player );
			if ( turn === 'never' ) {
				start();
			} else if ( turn === 'soon' ) {
				view.clearTimeout( timer );
				timer = view.setTimeout( check, PATIENCE );
			} else {
				whenGone( player, leaderOf( player )?.host ?? host, check );
			}
		}
	};
	watchView( player, player.subjects.slice( 0, 1 ), check );
	player.stops.push( () => view.clearTimeout( timer ) );
}

function followClicks( player: Player, source: HTMLElement ): void {
	const { layer, runs } = player;
	const onClick = () => {
		const [ run ] = runs;
		if ( run && /state|exit/.test( layer.form ) && ! layer.repeat ) {
			// A second click undoes what the first did.
			steer(
				run,
				timeOf( run ),
				-run.animations[ 0 ].playbackRate,
				true
			);
		} else {
			run?.clear();
			// A second click stops an endless loop.
			if ( ! run || ! ( layer.repeat < 0 ) ) {
				player.start();
			}
		}
	};
	listen( player, source, 'click', onClick );
	makeFocusable( player, source );
	listen( player, source, 'keydown', ( event: KeyboardEvent ) => {
		// Links and buttons turn the key into a click themselves.
		if (
			event.target === source &&
			! source.matches( 'a,button,input,summary' ) &&
			isActivationKey( event )
		) {
			event.preventDefault();
			onClick();
		}
	} );
}

/** The `after`, `with` and `click` triggers. With no source to wait for, they play in view. */
export const sequence: Feature = ( player ) => {
	const { host, layer, arm } = player;
	if ( startsAtRest( layer ) ) {
		player.wait = () => {};
	}
	player.arm = () => {
		if ( layer.trigger !== 'click' ) {
			// Its leader will not play later, but an endless loop starts once motion is allowed.
			return layer.repeat < 0 && player.context.isStill( player )
				? arm()
				: followLeader( player );
		}
		const source = layer.source ? findSource( player ) : host;
		// What is hidden cannot be clicked to show it.
		const isReachable =
			source &&
			! (
				layer.source &&
				layer.form === 'entrance' &&
				host.contains( source )
			);
		if ( isReachable ) {
			followClicks( player, source );
			whenGone( player, source, () => player.pending.size && arm() );
		} else {
			arm();
		}
	};
};
