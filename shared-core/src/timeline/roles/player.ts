import type { Layer } from '../../schema/resolve';
import type { Traits } from '../../schema/triggers';
import type { Emitter } from '../emitter';
import type { Timeline } from '../timeline';
import type { Driven, Scrub } from './driver';
import type { Renderer } from './renderer';

/** One playing of a layer, on some of its subjects. */
export interface Run extends Timeline {
	readonly subjects: HTMLElement[];
	readonly targets: HTMLElement[];
	/** The milliseconds that each target waits. */
	readonly waits: number[];
}

export interface RunOptions {
	/** Draws this run in place of the layer's renderer. */
	renderer?: Renderer;
	/** In place of the usual ending, which announces it and takes away what is at rest. */
	onFinish?: ( run: Run ) => void;
}

/** What was cut short when a layer was shown at once. */
interface Settled {
	/** The subjects of each run that was drawn. */
	playing: HTMLElement[][];
	waiting: HTMLElement[];
	/** False if only some subjects were meant, and the rest still wait. */
	isForGood: boolean;
}

export interface PlayerEvents {
	/** Its subjects are waiting, and the driver is about to be connected. */
	arm: void;
	/** These subjects are about to play. A listener may still settle them. */
	due: HTMLElement[];
	/** A run has its tracks, for the first time or anew. */
	draw: Run;
	start: void;
	round: void;
	end: void;
	/** A run has reached either end, and its ending has been seen to. */
	finish: Run;
	settle: Settled;
	skip: void;
	/** The visitor has taken hold of a subject, or let go. */
	hold: { subject: HTMLElement; isHeld: boolean };
	/** Its driver has given it a position. */
	scrub: void;
}

/** One layer on one element, as drivers and watchers see it. */
export interface Player extends Driven, Emitter< PlayerEvents > {
	/** What draws it, unless a run brings another renderer. */
	pipeline: { render: Renderer };
	layer: Layer;
	traits: Traits;
	/** The layers of the same element, in order, this one included. */
	siblings: Player[];
	/** Every live player that a sequence may wait for. */
	peers: ReadonlySet< Player >;
	/** The layer's clock. Its children are the runs. */
	timeline: Timeline;
	runs: Run[];
	/** The position that its driver last gave it. */
	lastScrub?: Scrub;
	/** Fires when it is destroyed. */
	signal: AbortSignal;

	/** Whether the visitor, or the size of the screen, rules out motion just now. */
	isStill: () => boolean;
	runOf: ( subject: HTMLElement ) => Run | undefined;
	/** Marks subjects as yet to play, and hides them if this is an entrance. */
	wait: ( subjects: HTMLElement[] ) => void;
	/** Makes a run that is playing from its start, in silence. */
	draw: ( subjects?: HTMLElement[], options?: RunOptions ) => Run;
	/** Plays and announces it; or shows the content, if it may not move or fails. */
	start: ( subjects?: HTMLElement[] ) => void;
	/** Shows the content at once, for good; or only what is playing and some that waits. */
	settle: ( subjects?: HTMLElement[] ) => void;
	/** Shows what waits, as if it had played before. */
	skip: () => void;
	/** Tells the page, by a `letterplay:` event, and the player's own listeners. */
	announce: ( type: 'start' | 'round' | 'end', detail?: object ) => void;
	destroy: () => void;
}

/** Listens to a player, until the signal fires. */
export type Watcher = ( player: Player, signal: AbortSignal ) => void;
