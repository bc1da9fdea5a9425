import { listen, onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { Player } from '../timeline/roles/player';
import { holdAlong } from './hold-along';
import { leaderOf, outlookOf } from './leader';
import { whenGone } from './source';
import { watchView } from './watch-view';

/** Milliseconds between looks at whether a leader is still coming, while in view and waiting. */
const PATIENCE = 600;

const EVENTS = [ 'letterplay:start', 'letterplay:round', 'letterplay:end' ];

/** Whether an event on the page is the one that a follower waits for. */
function isCue(
	player: Player,
	{ type, target, detail }: CustomEvent< { layer: number } >
): boolean {
	const isStart = type === 'letterplay:start';
	// A leader that is shown without playing ends and never starts.
	const isRightMoment =
		player.traits.follows === 'start'
			? isStart || player.pending.size > 0
			: ! isStart;
	const leader = isRightMoment ? leaderOf( player ) : undefined;
	if (
		leader?.host !== target ||
		leader.siblings[ detail.layer ] !== leader
	) {
		return false;
	}
	// An endless loop never ends, so a round stands in.
	return type !== 'letterplay:round' || leader.layer.repeat < 0;
}

/** The `after` and `with` triggers. With no leader to wait for, they play in view. */
export default function sequence( player: Player, signal: AbortSignal ): void {
	const { host, layer, pending, timeline } = player;
	const view = windowOf( host );
	let timer = 0;
	let hasStarted = false;

	function start() {
		// An entrance comes once; anything else follows its leader each time.
		// Split text is still pending for a moment after it was started.
		const mayStart =
			pending.size > 0
				? ! hasStarted
				: layer.form !== 'entrance' && ! timeline.isPlaying;
		if ( mayStart ) {
			hasStarted = true;
			timeline.clear();
			player.start();
		}
	}

	function startUnlessComing() {
		if ( pending.size === 0 ) {
			return;
		}
		const outlook = outlookOf( player );
		if ( outlook === 'never' ) {
			start();
		} else if ( outlook === 'soon' ) {
			view.clearTimeout( timer );
			timer = view.setTimeout( startUnlessComing, PATIENCE );
		} else {
			whenGone(
				leaderOf( player )?.host ?? host,
				player,
				startUnlessComing,
				signal
			);
		}
	}

	listen(
		host.ownerDocument,
		EVENTS,
		( event: CustomEvent< { layer: number } > ) =>
			isCue( player, event ) && ! holdAlong( player ) && start(),
		signal
	);
	watchView(
		player.subjects.slice( 0, 1 ),
		layer,
		startUnlessComing,
		signal
	);
	onAbort( signal, () => view.clearTimeout( timer ) );
}
