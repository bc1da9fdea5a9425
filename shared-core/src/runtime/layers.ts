import { partNamesOf } from '../schema/part-names';
import type { Layer } from '../schema/resolve';
import { traitsOf } from '../schema/triggers';
import type { Context } from './context';
import { LayerPlayer } from './layer-player';
import type { Parts } from './parts';
import type { Pipeline } from './render';

/** A layer that a program made, which may bring parts of its own in place of named ones. */
export type OwnLayer = Layer & { ownParts?: Partial< Pipeline > };

/** Makes a player of each layer, from the parts that it names, which must all be there. They wait to be armed or steered. */
export function createPlayers(
	hosts: HTMLElement[],
	layers: OwnLayer[],
	context: Context
): LayerPlayer[] {
	const parts = context.parts as Parts;
	const players: LayerPlayer[] = [];
	for ( const given of layers ) {
		const names = partNamesOf( given );
		const layer = { ...given };
		names.adjusters.forEach( ( name ) =>
			Object.assign( layer, parts[ name ]( layer ) )
		);
		if ( ! traitsOf( layer.trigger ).repeats ) {
			layer.repeat = 0;
		}
		const pipeline = {
			targets: parts[ names.targets ],
			waitsOf: parts[ names.order ].waitsOf,
			timingOf: parts[ names.timing ].timingOf,
			render: parts[ names.renderer ].render,
			...layer.ownParts,
		};
		const player = new LayerPlayer(
			hosts,
			layer,
			pipeline,
			players,
			context
		);
		players.push( player );
		[
			...names.watchers.map( ( name ) => parts[ name ].watch ),
			...context.watchers,
		].forEach( ( watch ) => watch( player, player.signal ) );
	}
	return players;
}
