import type { Player } from '../../timeline/roles/player';
import { watchPieces } from './pieces';
import type { ControlEvents, Controls, LayerDetail } from './types';

type Name = keyof ControlEvents;

const detailOf = ( player: Player ): LayerDetail => ( {
	effect: player.layer.effect,
	layer: player.siblings.indexOf( player ),
} );

/** The events of some layers' controls. Pieces are watched only once someone listens for them. */
export function createEvents( players: Player[] ) {
	const listeners = new Set< {
		name: Name;
		call: ( detail: never ) => void;
	} >();
	let isWatchingPieces = false;

	function emit( name: Name, detail?: object ) {
		for ( const listener of [ ...listeners ].filter(
			( each ) => each.name === name
		) ) {
			// A program's fault must not stop a layer halfway.
			try {
				listener.call( detail as never );
			} catch ( error ) {
				reportError( error );
			}
		}
	}

	const on: Controls[ 'on' ] = ( name, call ) => {
		if (
			( name === 'piecestart' || name === 'pieceend' ) &&
			! isWatchingPieces
		) {
			isWatchingPieces = true;
			players.forEach( ( player ) =>
				watchPieces( player, ( type, piece, index ) =>
					emit( type, { ...detailOf( player ), piece, index } )
				)
			);
		}
		const listener = { name, call };
		listeners.add( listener );
		return () => void listeners.delete( listener );
	};

	for ( const player of players ) {
		for ( const name of [ 'start', 'round', 'end' ] as const ) {
			player.on( name, () => emit( name, detailOf( player ) ) );
		}
	}
	return { on, emit };
}
