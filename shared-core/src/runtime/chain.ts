import type { Player } from '../timeline/roles/player';
import type { Placement } from '../timeline/spans';
import { Timeline } from '../timeline/timeline';

/** Whether a layer takes its moment from the layer before it. */
export const followsPrevious = ( { traits, layer }: Player ): boolean =>
	!! traits.follows && ! layer.source;

function placementOf( player: Player ): Placement {
	const { follows } = player.traits;
	return follows && followsPrevious( player )
		? { at: ( previous ) => previous[ follows ] }
		: {};
}

/** One clock over some layers. If `isChained`, it orders those that come after or with the one before. */
export function timelineOver(
	players: Player[],
	isChained: boolean
): Timeline {
	const timeline = new Timeline();
	for ( const player of players ) {
		timeline.children.set(
			player.timeline,
			isChained ? placementOf( player ) : {}
		);
	}
	return timeline;
}
