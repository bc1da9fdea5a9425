/**
 * Springs an element towards the pointer. The spring's whole path is handed to the
 * browser, so the compositor plays it and no script runs between one aim and the next.
 */
import { effectOf } from '../share';
import type { Bearing } from './pose';

/** Puts a path on a track. Its points come at `OFFSETS`. */
export type Show = ( effect: KeyframeEffect, path: Bearing[] ) => void;

const SAMPLES = 6;
/** Close together at first, where the path bends most. */
export const OFFSETS = Array.from(
	{ length: SAMPLES + 1 },
	( _, index ) => ( index / SAMPLES ) ** 2
);
/** In this many of its time constants, a spring is within a hundredth of its goal. */
const SETTLED = 7;

const REST: Bearing = { x: 0, y: 0, nearness: 0 };

const each = ( valueOf: ( key: keyof Bearing ) => number ): Bearing => ( {
	x: valueOf( 'x' ),
	y: valueOf( 'y' ),
	nearness: valueOf( 'nearness' ),
} );

export class Glide {
	readonly tracks = new Map< Animation, Show >();
	private goal = REST;
	/** At time `t`, a critically damped spring is `( gap + drift * t ) * exp( -t )` from its goal. */
	private gap = REST;
	private drift = REST;
	private isShown = false;

	/** @param lag The spring's time constant, in milliseconds. */
	constructor( private lag: number ) {}

	/** Out of reach, it eases back along the way that it last faced. */
	aim( bearing: Bearing = REST ): void {
		const goal =
			bearing.nearness > 0 ? bearing : { ...this.goal, nearness: 0 };
		if (
			this.isShown &&
			JSON.stringify( goal ) === JSON.stringify( this.goal )
		) {
			return;
		}
		const [ clock ] = this.tracks.keys();
		const time =
			clock.playState === 'running'
				? Number( clock.currentTime ) / this.lag
				: Infinity;
		const now = this.at( time );
		// From rest it faces the pointer at once, so that a light does not slide in from where it went out.
		const from = now.nearness > 0 ? now : { ...goal, nearness: 0 };
		const decay = Math.exp( -time );
		const speed = each(
			( key ) =>
				this.drift[ key ] * decay - ( now[ key ] - this.goal[ key ] )
		);
		this.goal = goal;
		this.gap = each( ( key ) => from[ key ] - goal[ key ] );
		this.drift = each( ( key ) => speed[ key ] + this.gap[ key ] );
		this.play( from.nearness + goal.nearness > 0 ? SETTLED * this.lag : 0 );
	}

	private at( time: number ): Bearing {
		const { goal, gap, drift } = this;
		return time >= SETTLED
			? goal
			: each(
					( key ) =>
						goal[ key ] +
						( gap[ key ] + drift[ key ] * time ) * Math.exp( -time )
				);
	}

	private play( duration: number ): void {
		const path = OFFSETS.map( ( offset ) => this.at( offset * SETTLED ) );
		this.tracks.forEach( ( show, animation ) => {
			const effect = effectOf( animation );
			show( effect, path );
			effect.updateTiming( { duration } );
			// `play()` would wait a frame for the compositor, at every aim.
			animation.startTime = animation.timeline?.currentTime ?? 0;
		} );
		this.isShown = true;
	}
}
