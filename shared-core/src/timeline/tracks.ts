import { windowOf } from '../environment/window';

export type Timing = EffectTiming & OptionalEffectTiming;
export type Frames = Keyframe[] | PropertyIndexedKeyframes | null;

/** The stretch of a native scroll timeline, in pixels, over which something plays. */
export interface NativeRange {
	timeline: AnimationTimeline;
	start: number;
	end: number;
}

/** For fewer elements than this, parsing the keyframes costs too little to matter. */
const MANY = 32;

/** Web Animations that all start and end together, so that the first is the clock for all. */
export class Tracks {
	readonly animations: Animation[] = [];
	/** The scroll timeline that turns them, if one does. */
	range?: NativeRange;
	/** Set by a renderer that draws by script, which a scroll timeline would leave behind. */
	isScripted = false;
	/** Called whenever they are paused, moved or turned round. */
	readonly steerListeners: Array< () => void > = [];
	private lastFrames?: Frames;
	private inARow = 0;

	get clock(): Animation | undefined {
		return this.animations[ 0 ];
	}

	/** Starts an animation. Where many in a row have the same keyframes it copies the last effect, which is quicker than parsing them. */
	add( element: Element, frames: Frames, timing: Timing ): Animation {
		this.inARow = frames === this.lastFrames ? this.inARow + 1 : 0;
		this.lastFrames = frames;
		const animation =
			this.inARow < MANY
				? element.animate( frames, timing )
				: this.copyLast( element, timing );
		// A kept pose must not be dropped when a later layer covers it.
		animation.persist();
		this.animations.push( animation );
		return animation;
	}

	private copyLast( element: Element, timing: Timing ): Animation {
		const view = windowOf( element );
		const effect = new view.KeyframeEffect(
			this.animations.at( -1 )?.effect as KeyframeEffect
		);
		const animation = new view.Animation( effect );
		effect.target = element;
		effect.updateTiming( timing );
		animation.play();
		return animation;
	}

	cancel(): void {
		this.animations
			.splice( 0 )
			.forEach( ( animation ) => animation.cancel() );
	}
}
