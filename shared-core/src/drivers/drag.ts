import { listen, onAbort } from '../environment/listen';
import { pin } from '../environment/pin';
import { isOffOn } from '../environment/screen';
import { windowOf } from '../environment/window';
import type { Player } from '../timeline/roles/player';
import { findRelative } from './card';
import { dragByKeys } from './dragging/by-keys';
import { dragByPointer } from './dragging/by-pointer';
import { Draggables } from './dragging/draggables';

/** What a finger may still do to the page, by the axis of dragging. */
const TOUCH_ACTIONS: Record< string, string | undefined > = {
	x: 'pan-y',
	y: 'pan-x',
};

function connect(
	player: Player,
	subject: HTMLElement,
	signal: AbortSignal
): void {
	const view = windowOf( subject );
	const { source, dragAxis } = player.layer;
	const named = source && findRelative( subject, source );
	const handle = named && subject.contains( named ) ? named : subject;
	const draggables = new Draggables( player, subject, handle );
	dragByPointer( player, draggables, signal );
	dragByKeys( player, draggables, signal );

	// A narrower window could leave it out of reach. On a phone, scrolling changes the height.
	let width = view.innerWidth;
	const onResize = () => {
		if ( width !== view.innerWidth ) {
			width = view.innerWidth;
			draggables.clear();
		}
	};
	listen( view, 'resize', onResize, signal );

	const look = pin( handle, {
		cursor: 'grab',
		userSelect: 'none',
		webkitUserSelect: 'none',
		touchAction: TOUCH_ACTIONS[ dragAxis ] ?? 'none',
	} );
	onAbort( signal, () => look.cancel() );
}

/** Follows the pointer or the arrow keys. */
export default function drag( player: Player, signal: AbortSignal ): void {
	if ( ! isOffOn( player.layer.offOn ) ) {
		player.subjects.forEach( ( subject ) =>
			connect( player, subject, signal )
		);
	}
}
