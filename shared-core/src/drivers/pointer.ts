import { watchSight } from '../environment/sight';
import { windowOf } from '../environment/window';
import type { Player } from '../timeline/roles/player';
import { findCard } from './card';
import { Pointed } from './pointing/pointed';
import { watchPointer } from './pointing/watch-pointer';

/** The area that all the subjects share. Nothing, if each is its own. */
function sharedArea( { host, layer }: Player ): HTMLElement | null {
	if ( layer.pointerArea === 'card' ) {
		return (
			( layer.source && findCard( host, layer.source ) ) ||
			host.parentElement
		);
	}
	return layer.pointerArea === 'screen'
		? host.ownerDocument.documentElement
		: null;
}

/** The effect follows a mouse or a pen. */
export default function pointer( player: Player, signal: AbortSignal ): void {
	const { host, layer, subjects } = player;
	const area = sharedArea( player );
	// Children that share an area would move as one, so each is nearer than the last.
	const hasDepth = area && layer.pointerResponse === 'direction';
	const pointed = subjects.map(
		( subject, index ) =>
			new Pointed(
				player,
				subject,
				area ?? subject,
				hasDepth ? ( index + 1 ) / subjects.length : 1
			)
	);
	let isInSight = true;

	// An observer costs a little at every frame, and what must be pointed at is in sight anyway.
	if ( area || layer.pointerReach > 0 ) {
		watchSight(
			host,
			'0px',
			( _, isNow ) => ( isInSight = isNow ),
			signal
		)( host );
	}
	watchPointer(
		windowOf( host ),
		( sighting ) =>
			pointed.forEach( ( each ) =>
				each.update(
					isInSight ? sighting : { layout: sighting.layout }
				)
			),
		signal
	);
}
