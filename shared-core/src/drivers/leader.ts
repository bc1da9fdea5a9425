import { windowOf } from '../environment/window';
import type { Player } from '../timeline/roles/player';
import { findSource } from './source';

/** The layer that a player follows: the first of its source, or else the one before it. */
export function leaderOf( player: Player ): Player | undefined {
	const { host, layer, siblings, peers } = player;
	if ( ! layer.source ) {
		return siblings[ siblings.indexOf( player ) - 1 ];
	}
	const source = findSource( host, layer.source );
	return [ ...peers ].find( ( peer ) => peer.host === source );
}

function isOnScreen( element: Element ): boolean {
	const { top, bottom, width } = element.getBoundingClientRect();
	return width > 0 && bottom > 0 && top < windowOf( element ).innerHeight;
}

/** Whether a follower's turn will come by itself, wait for the visitor, or never come. */
export function outlookOf(
	follower: Player,
	visited = new Set< Player >()
): 'soon' | 'asked' | 'never' {
	const leader = leaderOf( follower );
	if ( ! leader || visited.has( leader ) || leader.isStill() ) {
		return 'never';
	}
	const { traits, layer, pending, timeline } = leader;
	if ( traits.plays === 'by-position' && layer.form !== 'entrance' ) {
		return 'never';
	}
	if ( timeline.isPlaying ) {
		return 'soon';
	}
	if ( traits.follows ) {
		return pending.size > 0
			? outlookOf( leader, visited.add( leader ) )
			: 'never';
	}
	if ( traits.plays === 'while-held' || traits.plays === 'on-request' ) {
		return 'asked';
	}
	const isToCome = pending.size > 0 || timeline.isDrawn;
	return isToCome && isOnScreen( leader.host ) ? 'soon' : 'never';
}
