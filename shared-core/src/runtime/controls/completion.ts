import type { Player } from '../../timeline/roles/player';

/** The promise that some layers have all played. Each new playing gets a new one. */
export class Completion {
	promise: Promise< void >;
	private resolve?: () => void;
	private unfinished: Set< Player >;

	constructor( private players: Player[] ) {
		this.promise = this.newPromise();
		this.unfinished = new Set( players );
		for ( const player of players ) {
			const check = () => {
				if (
					player.pending.size === 0 &&
					! player.timeline.isPlaying
				) {
					this.end( [ player ] );
				}
			};
			player.on( 'draw', () => this.restart( [ player ] ) );
			player.on( 'finish', check );
			player.on( 'settle', check );
		}
	}

	get isOver(): boolean {
		return this.unfinished.size === 0;
	}

	restart( players = this.players ): void {
		if ( this.isOver ) {
			this.promise = this.newPromise();
		}
		players.forEach( ( player ) => this.unfinished.add( player ) );
	}

	end( players = this.players ): void {
		players.forEach( ( player ) => this.unfinished.delete( player ) );
		if ( this.isOver ) {
			this.resolve?.();
		}
	}

	private newPromise(): Promise< void > {
		return new Promise( ( resolve ) => ( this.resolve = resolve ) );
	}
}
