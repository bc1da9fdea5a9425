import type { Layer } from '../../schema/resolve';
import { startsAtRest } from '../../schema/triggers';
import type { Player, Watcher } from '../../timeline/roles/player';
import { followsPrevious, timelineOver } from '../chain';
import { visitorContext } from '../context';
import { createControls, type Controls } from '../controls';
import { createPlayers, type OwnLayer } from '../layers';
import type { PartSource } from '../parts';

interface Options {
	/** Whether a layer plays now rather than by its trigger. */
	isImmediate?: ( layer: Layer, index: number ) => boolean;
	/** The subjects that are to wait for the trigger; all of them, unless told. */
	unseen?: ( player: Player ) => HTMLElement[];
	/** Listens to every layer. */
	watch?: Watcher;
}

/** The layers that play at once, with those that follow them. */
function immediateAmong(
	players: Player[],
	{ isImmediate }: Options
): Player[] {
	const immediate: Player[] = [];
	players.forEach( ( player, index ) => {
		const isChained =
			followsPrevious( player ) &&
			immediate.includes( players[ index - 1 ] );
		if ( isChained || isImmediate?.( player.layer, index ) ) {
			immediate.push( player );
		}
	} );
	return immediate;
}

const playsByClock = ( { layer, traits }: Player ) =>
	! startsAtRest( layer ) && traits.plays !== 'by-position';

/** Whether an entrance was left showing, and nothing will make it play. */
const willNotCome = ( { layer, traits, pending, timeline }: Player ) =>
	layer.form === 'entrance' &&
	traits.plays === 'by-itself' &&
	! traits.follows &&
	layer.replay !== 'always' &&
	pending.size === 0 &&
	! timeline.isDrawn;

/** Plays layers on elements for a program, which gets controls. */
export function play(
	elements: HTMLElement[],
	layers: OwnLayer[],
	source: PartSource,
	options: Options
): Controls {
	const players =
		elements.length > 0
			? createPlayers( elements, layers, visitorContext( source ) )
			: [];
	players.forEach( ( player ) => options.watch?.( player, player.signal ) );

	// The controls drive what plays at once, or else what plays by the clock, or else everything.
	const immediate = immediateAmong( players, options );
	const driven =
		[ immediate, players.filter( playsByClock ) ].find(
			( list ) => list.length > 0
		) ?? players;
	const controls = createControls(
		timelineOver( driven, driven === immediate ),
		driven,
		players
	);

	const triggered = players.filter(
		( player ) => ! immediate.includes( player )
	);
	const waiting = triggered.map( ( player ) => options.unseen?.( player ) );
	if ( immediate.length > 0 ) {
		controls.play();
	}
	triggered.forEach( ( player, index ) => {
		player.arm( waiting[ index ] );
		// Nobody should be left waiting for it.
		if ( willNotCome( player ) ) {
			player.settle();
		}
	} );
	if ( players.length === 0 ) {
		controls.destroy();
	}
	return controls;
}
