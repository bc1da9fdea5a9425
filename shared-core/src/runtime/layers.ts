import type { Layer } from '../schema/resolve';
import { childrenOf } from '../targets/children';
import { createPlayer } from './player';
import type { Context, Features, Player } from './types';

/** Makes a player of each layer, in `players`, with the features that it needs. */
export function addPlayers(
	players: Player[],
	hosts: HTMLElement[],
	layers: Layer[],
	features: Features,
	context: Context
): Player[] {
	for ( const layer of layers ) {
		const subjects =
			layer.unit === 'children'
				? hosts.flatMap( childrenOf ).slice( 0, layer.limit )
				: hosts;
		const player = createPlayer(
			hosts[ 0 ],
			subjects[ 0 ] ? subjects : hosts,
			layer,
			players,
			context
		);
		layer.needs.forEach( ( name ) => features[ name ]?.( player ) );
	}
	return players;
}
