import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import { eachFrame, follow, type Follower } from '../follow';
import { dragSpans, restingPlace, restrain, type Span } from './bounds';

/** Seconds of its speed that a thrown thing travels on. */
const GLIDE = 0.25;
/** Pointer events can come in bursts, so a speed is never taken over less than this many milliseconds. */
const SHORTEST_MOVE = 8;
const SPRING_HOME = { frequency: 14, damping: 0.6 };
const SPRING_THROWN = { frequency: 9, damping: 1 };

/** Pixels across, pixels down and degrees clockwise. */
export type Offset = number[];

/** One element that has been dragged, and how far. */
export class Dragged {
	/** On the screen, when it was last grabbed. */
	centre = { x: 0, y: 0 };
	private axes: Follower[] = [ 0, 0, 0 ].map( ( value ) => ( {
		value,
		velocity: 0,
	} ) );
	private spans: ( Span | undefined )[] = [];
	private animation: Animation;
	private stopGliding?: () => void;

	constructor(
		private element: HTMLElement,
		private parent: HTMLElement | null,
		private layer: Layer
	) {
		this.animation = pin( element, {} );
	}

	get offset(): Offset {
		return this.axes.map( ( { value } ) => value );
	}

	/** What its events carry. A velocity is per second. */
	get detail() {
		const [ offset, velocity ] = ( [ 'value', 'velocity' ] as const ).map(
			( key ) => {
				const [ x, y, angle ] = this.axes.map(
					( axis ) => axis[ key ]
				);
				return { x, y, angle };
			}
		);
		return { offset, velocity };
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
		this.centre = {
			x: home.x + home.width / 2,
			y: home.y + home.height / 2,
		};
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
	pullTo( offset: Offset, milliseconds: number ): void {
		this.axes.forEach( ( axis, index ) => {
			const value = restrain(
				offset[ index ],
				this.spans[ index ],
				this.layer.dragElastic
			);
			const speed =
				( 1000 * ( value - axis.value ) ) /
				Math.max( SHORTEST_MOVE, milliseconds );
			axis.velocity = ( axis.velocity + speed ) / 2;
			axis.value = value;
		} );
		this.draw();
	}

	nudge( by: Offset ): void {
		this.axes.forEach( ( axis, index ) => {
			axis.value = restingPlace(
				axis.value + by[ index ],
				this.spans[ index ],
				this.layer.dragGrid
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
				: restingPlace(
						axis.value + axis.velocity * GLIDE,
						this.spans[ index ],
						this.layer.dragGrid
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
		const [ across, down, angle ] = this.offset;
		// Their own properties, so that they add to every transform and follow the pointer exactly.
		const frame: Keyframe = {
			translate: `${ across }px ${ down }px`,
			rotate: `${ angle }deg`,
			composite: 'add',
		};
		( this.animation.effect as KeyframeEffect ).setKeyframes( [
			frame,
			frame,
		] );
	}
}
