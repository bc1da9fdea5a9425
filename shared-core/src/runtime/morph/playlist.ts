import type { Settings } from '../../schema/resolve-morph';
import { roundOf } from './order';

/** Which phrase comes next, and when it has played enough. Phrases are given by index. */
export class Playlist {
	private round: number[];
	private place = 0;
	private roundsDone = 0;

	constructor(
		readonly total: number,
		private settings: Settings
	) {
		this.round = roundOf( settings.order, total );
	}

	/** How many changes it makes by itself. */
	get changes(): number {
		const { repeat, rounds } = this.settings;
		if ( repeat === 'loop' ) {
			return Infinity;
		}
		return repeat === 'once' ? this.total - 1 : rounds * this.round.length;
	}

	step( by: number ): number {
		const { length } = this.round;
		this.place = ( this.place + by + length ) % length;
		if ( this.place === 0 && by > 0 ) {
			this.round = roundOf( this.settings.order, this.total );
		}
		return this.round[ this.place ];
	}

	jumpTo( phrase: number ): void {
		if ( this.round[ this.place ] !== phrase ) {
			this.place = this.round.indexOf( phrase );
		}
	}

	/** The phrase at a share of the way through one round. */
	at( share: number ): number {
		const way =
			this.settings.order === 'alternate'
				? [ ...this.round, 0 ]
				: this.round;
		return way[
			Math.min( way.length - 1, Math.floor( share * way.length ) )
		];
	}

	/** Counts a step that it took by itself, and says whether that was the last. */
	countStep(): boolean {
		const { repeat, rounds } = this.settings;
		if ( repeat === 'rounds' && this.place === 0 ) {
			this.roundsDone++;
			return this.roundsDone % rounds === 0;
		}
		return repeat === 'once' && this.place === this.total - 1;
	}
}
