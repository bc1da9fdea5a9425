import type { Layer } from '../../schema/resolve';
import type { Position } from '../spans';

/** A line of the element meeting a line of the screen, each in percent from its start. */
export interface Meeting {
	element: number;
	screen: number;
}

/** The options that the shared drivers read. */
export interface TriggerOptions extends Pick<
	Layer,
	| 'trigger'
	| 'form'
	| 'amount'
	| 'margin'
	| 'root'
	| 'source'
	| 'scrollSource'
	| 'scrollAxis'
	| 'scrollStart'
	| 'scrollEnd'
	| 'scrollFrom'
	| 'scrollTo'
	| 'smoothing'
> {
	/** In place of `scrollStart` and `scrollEnd`. Both ends are kept within what the page can scroll. */
	crossing?: [ Meeting, Meeting ];
}

/** All that the scroll driver needs of what it turns. */
export type Scrubbed = Pick< Driven, 'host' | 'layer' | 'scrub' >;

export interface Scrub extends Position {
	/** Whether the element is close enough to the screen to be worth drawing. */
	isNear: boolean;
	/** Whether the visitor moved, as against the page being measured again. */
	isMoved: boolean;
	/** Whether what it follows is not playing, so that it must be left at rest. */
	isOff?: boolean;
}

/** What a driver turns: a layer's player, or a morph. The driver says what happened, and this decides what to show. */
export interface Driven {
	host: HTMLElement;
	layer: TriggerOptions;
	/** The elements to watch: the host, or its children. */
	subjects: HTMLElement[];
	/** The subjects that have yet to play. */
	pending: ReadonlySet< HTMLElement >;
	/** Calls back with the pending subjects now, and with any that the page adds later. */
	watchPending: ( onPending: ( subjects: HTMLElement[] ) => void ) => void;
	/** Whether a subject is away from its place at rest. */
	isDisplaced: ( subject: HTMLElement ) => boolean;

	/** The moment of these subjects has come. Those that are pending play, staggered together. */
	arrive: ( subjects: HTMLElement[] ) => void;
	/** A gesture begins or ends. It plays forwards, or goes back from wherever it is. */
	hold: ( subject: HTMLElement, isHeld: boolean ) => void;
	/** The visitor asks: it plays, or undoes what the last request did. */
	toggle: () => void;
	/** Its time is this position. */
	scrub: ( position: Scrub ) => void;
}

/** Connects the world to a timeline, until the signal fires. */
export type Driver< Turned extends Driven = Driven > = (
	driven: Turned,
	signal: AbortSignal
) => void;
