import type { Layer } from '../schema/resolve';
import type { Stage } from '../renderers/renderer';

export type Stop = () => void;

export type Timing = EffectTiming & OptionalEffectTiming;

/** One playing of a layer. Its animations all start and end together. */
export interface Run extends Omit< Stage, 'onFrame' > {
	subjects: HTMLElement[];
	/** The lines or words that a stagger restarts in. */
	groups?: HTMLElement[];
	/** The first is the clock for all. */
	animations: Animation[];
	/** Whoever pauses, seeks or turns the animations calls these. */
	watchers: Stop[];
	/** Takes the animations away and leaves the elements as they were. */
	clear: Stop;
}

/** What a player needs to know of the place it plays in. */
export interface Context {
	/** Every live player that a sequence may wait for. */
	peers: Set< Player >;
	/** Whether the visitor, or the size of the screen, rules out motion just now. */
	isStill: ( player: Player ) => boolean | undefined;
	/** Where split text is drawn, if not with its element. */
	mount?: HTMLElement;
}

/**
 * One layer on one element. A feature extends it by wrapping its functions,
 * which keeps all knowledge of features out of the script that every page loads.
 */
export interface Player {
	host: HTMLElement;
	layer: Layer;
	context: Context;

	/** The layers of the same element, in order, this one included. */
	siblings: Player[];
	/** The elements that are hidden, watched and played: the host, or its children. */
	subjects: HTMLElement[];
	/** The subjects that have yet to play. */
	pending: Set< HTMLElement >;
	runs: Set< Run >;
	/** Called when the player is destroyed. */
	stops: Stop[];

	/** The elements that a run moves. */
	targets: ( run: Run ) => HTMLElement[];
	/** The milliseconds that each target waits. */
	waits: ( run: Run ) => number[];
	/** The timing of a target that waits `wait`, where the last waits `longest`. */
	timing: ( wait: number, longest: number ) => Timing;
	/** Starts one of a run's animations. */
	launch: (
		element: Element,
		frames: Keyframe[] | null,
		timing: Timing
	) => Animation;
	paint: ( run: Run ) => void;
	/** Makes a run that is playing from its start, in silence. */
	build: ( subjects?: HTMLElement[] ) => Run;

	/** Connects the trigger. */
	arm: () => void;
	/** Marks subjects as yet to play, and hides them if this is an entrance. */
	wait: ( subjects: HTMLElement[] ) => void;
	/** What a trigger calls. */
	start: ( subjects?: HTMLElement[] ) => void;
	/** Called when a run reaches either end. */
	end: ( run: Run ) => void;
	/** Shows the content at once, for good; or only what is playing and some that waits. */
	settle: ( subjects?: HTMLElement[] ) => void;
	emit: ( type: 'start' | 'round' | 'end' ) => void;
	destroy: Stop;
}

export type Feature = ( player: Player ) => void;
export type Features = Record< string, Feature | undefined >;
