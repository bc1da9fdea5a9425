import { Emitter } from './emitter';
import { layOut, type Placement, type Position } from './spans';
import { Tracks, type Frames, type Timing } from './tracks';

interface TimelineEvents {
	/** Its tracks have reached the end that they were heading for. */
	finish: void;
	/** It was taken away, other than to be drawn again. */
	clear: void;
}

/**
 * One clock, over tracks and over child timelines at offsets. It is drawn only
 * while it is needed: `render` adds its tracks, and runs again if it is moved after `clear()`.
 * What moves it is in `steer.ts` and `follow.ts`, which a page that only plays does not load.
 */
export class Timeline extends Emitter< TimelineEvents > {
	readonly children = new Map< Timeline, Placement >();
	tracks = new Tracks();
	/** Below 0 it plays backwards. */
	rate = 1;
	/** What it follows in place of time, until it is next steered. */
	position?: Position;

	private lastDuration = 0;
	private undos: Array< () => void > = [];

	constructor( private render?: () => void ) {
		super();
	}

	/** Each child with its stretch of this timeline's time. */
	get spans() {
		return layOut< Timeline >( this.children );
	}

	get isDrawn(): boolean {
		return (
			!! this.tracks.clock ||
			[ ...this.children.keys() ].some( ( child ) => child.isDrawn )
		);
	}

	get isPlaying(): boolean {
		return (
			! this.position &&
			( this.tracks.clock?.playState === 'running' ||
				[ ...this.children.keys() ].some(
					( child ) => child.isPlaying
				) )
		);
	}

	/** 0 until it is first drawn, and Infinity if endless. */
	get duration(): number {
		return this.children.size > 0
			? Math.max( ...this.spans.map( ( { end } ) => end ) )
			: this.lastDuration;
	}

	/** Adds a track, which plays at once. */
	add( element: Element, frames: Frames, timing: Timing ): Animation {
		const { tracks } = this;
		const animation = tracks.add( element, frames, timing );
		if ( animation === tracks.clock ) {
			this.measure();
			animation.onfinish = () => {
				// The event is queued, so the tracks may have gone since.
				if ( tracks === this.tracks && ! this.position ) {
					this.emit( 'finish' );
				}
			};
		}
		return animation;
	}

	/** Reads how long its tracks take. On a scroll timeline they no longer say. */
	measure(): void {
		this.lastDuration = Number(
			this.tracks.clock?.effect?.getComputedTiming().endTime
		);
	}

	/** Lets go of a child. With none left, it still knows how long it took. */
	remove( child: Timeline ): void {
		this.lastDuration = this.duration;
		this.children.delete( child );
	}

	/** Calls back when this drawing is taken away, last added first. */
	onErase( undo: () => void ): void {
		this.undos.unshift( undo );
	}

	/** Draws what is not drawn, playing from its start. */
	draw(): void {
		if ( ! this.isDrawn ) {
			this.render?.();
		}
		this.children.forEach( ( _, child ) => child.draw() );
	}

	/** Takes its own tracks away, to be drawn again. */
	erase(): void {
		this.tracks.cancel();
		this.tracks = new Tracks();
		this.position = undefined;
		this.undos.splice( 0 ).forEach( ( undo ) => undo() );
	}

	/** Leaves the elements as they were. */
	clear(): void {
		[ ...this.children.keys() ].forEach( ( child ) => child.clear() );
		this.erase();
		this.emit( 'clear' );
	}
}
