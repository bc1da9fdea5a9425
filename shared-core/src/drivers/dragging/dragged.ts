import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import { eachFrame, follow, type Follower } from '../follow';
import { dragSpans, restrain, type Span } from './bounds';

/** Seconds of its speed that a thrown thing travels on. */
const GLIDE = 0.25;
/** Pointer events can come in bursts, so a speed is never taken over less than this many milliseconds. */
const SHORTEST_MOVE = 8;
const SPRING_HOME = { frequency: 14, damping: 0.6 };
const SPRING_THROWN = { frequency: 9, damping: 1 };

/** Across, then down. */
export type Pair = [ number, number ];

/** One element that has been dragged, and how far. */
export class Dragged {
	private axes: Follower[] = [
		{ value: 0, velocity: 0 },
		{ value: 0, velocity: 0 },
	];
	private spans: Span[] = [];
	private animation: Animation;
	private stopGliding?: () => void;

	constructor(
		private element: HTMLElement,
		private parent: HTMLElement | null,
		private layer: Layer
	) {
		this.animation = pin( element, {} );
	}

	get offset(): Pair {
		return [ this.axes[ 0 ].value, this.axes[ 1 ].value ];
	}

	get isAtRest(): boolean {
		return this.offset.every( ( pixels ) => pixels === 0 );
	}

	/** Stops it where it is, and measures how far it may go. */
	grab(): this {
		const { element, parent, layer } = this;
		const { clientWidth, clientHeight } =
			element.ownerDocument.documentElement;
		const [ across, down ] = this.offset;
		const home = element.getBoundingClientRect();
		home.x -= across;
		home.y -= down;
		const frame =
			layer.dragBounds === 'parent' && parent
				? parent.getBoundingClientRect()
				: new DOMRect( 0, 0, clientWidth, clientHeight );
		this.stopGliding?.();
		this.spans = dragSpans( home, frame, layer );
		return this;
	}

	/** Follows the pointer, giving a little beyond its bounds. */
	pullTo( offset: Pair, milliseconds: number ): void {
		const { dragAxis, dragElastic } = this.layer;
		const isLocked = [ dragAxis === 'y', dragAxis === 'x' ];
		this.axes.forEach( ( axis, index ) => {
			const value = restrain(
				offset[ index ],
				this.spans[ index ],
				isLocked[ index ] ? 0 : dragElastic
			);
			const speed =
				( 1000 * ( value - axis.value ) ) /
				Math.max( SHORTEST_MOVE, milliseconds );
			axis.velocity = ( axis.velocity + speed ) / 2;
			axis.value = value;
		} );
		this.draw();
	}

	nudge( by: Pair ): void {
		this.axes.forEach( ( axis, index ) => {
			axis.value = restrain(
				axis.value + by[ index ],
				this.spans[ index ]
			);
		} );
		this.draw();
	}

	/** Springs home, or glides to a stop within its bounds. Without motion it is there at once. */
	letGo(
		{
			goesHome,
			isThrown,
			isStill,
		}: Record< 'goesHome' | 'isThrown' | 'isStill', boolean >,
		onRest: () => void
	): void {
		const { frequency, damping } = goesHome ? SPRING_HOME : SPRING_THROWN;
		const goals = this.axes.map( ( axis, index ) => {
			if ( isStill || ! isThrown || ! this.layer.dragMomentum ) {
				axis.velocity = 0;
			}
			const goal = goesHome
				? 0
				: restrain(
						axis.value + axis.velocity * GLIDE,
						this.spans[ index ]
					);
			if ( isStill ) {
				axis.value = goal;
			}
			return goal;
		} );
		this.stopGliding = eachFrame( windowOf( this.element ), ( seconds ) => {
			const isMoving = this.axes
				.map( ( axis, index ) =>
					follow( axis, goals[ index ], seconds, frequency, damping )
				)
				.includes( true );
			this.draw();
			if ( ! isMoving ) {
				onRest();
			}
			return isMoving;
		} );
	}

	remove(): void {
		this.stopGliding?.();
		this.animation.cancel();
	}

	private draw(): void {
		const [ across, down ] = this.offset;
		// Its own property, so that it adds to every transform and follows the pointer exactly.
		const frame: Keyframe = {
			translate: `${ across }px ${ down }px`,
			composite: 'add',
		};
		( this.animation.effect as KeyframeEffect ).setKeyframes( [
			frame,
			frame,
		] );
	}
}
