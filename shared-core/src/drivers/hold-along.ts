import type { Player } from '../timeline/roles/player';
import { leaderOf } from './leader';

/** The leader that each follower is held along with. */
const leaders = new WeakMap< Player, Player >();

function mirror( follower: Player, leader: Player ): void {
	const held = new Set< HTMLElement >();
	leader.on( 'hold', ( { subject, isHeld } ) => {
		if ( follower.signal.aborted ) {
			return;
		}
		if ( isHeld ) {
			held.add( subject );
		} else {
			held.delete( subject );
		}
		for ( const own of follower.subjects ) {
			// What is inside one of several cards answers to that card alone.
			const card = leader.subjects.find( ( each ) =>
				each.contains( own )
			);
			if ( ! card || card === subject ) {
				follower.hold( own, card ? isHeld : held.size > 0 );
			}
		}
	} );
}

/**
 * Has a `with` follower of a gesture play and return as its leader does, from now
 * on. Says whether it is such a follower. An entrance is not: it comes once and stays.
 */
export function holdAlong( follower: Player ): boolean {
	const leader = leaderOf( follower );
	if (
		! leader ||
		follower.traits.follows !== 'start' ||
		follower.layer.form === 'entrance' ||
		! ( leader.traits.plays === 'while-held' || leaders.has( leader ) )
	) {
		return false;
	}
	if ( leaders.get( follower ) !== leader ) {
		leaders.set( follower, leader );
		mirror( follower, leader );
	}
	return true;
}
