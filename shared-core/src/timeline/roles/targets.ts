import type { Layer } from '../../schema/resolve';
import type { LetterPlacer, Typography } from '../../text/model';
import type { watchLooks } from '../../text/watch-looks';
import type { followPosition } from '../follow';
import type { Timeline } from '../timeline';
import type { Timing } from '../tracks';

/** Where the module for demanding text comes from. A page fetches it only if its text needs it. */
export interface TypographySource {
	parts: {
		typography?: Typography;
		pairs?: LetterPlacer;
		looks?: typeof watchLooks;
		steering?: { followPosition: typeof followPosition };
	};
	load: ( name: 'typography' | 'looks' ) => Promise< unknown >;
}

/** The layer that asks for targets. */
export interface Asker {
	host: HTMLElement;
	layer: Layer;
	pending: ReadonlySet< HTMLElement >;
	/** The layers of the same element, in order, this one included. */
	siblings: Asker[];
	context: TypographySource & {
		/** Where split text is drawn, if not with its element. */
		mount?: HTMLElement;
		shieldsText?: boolean;
	};
}

export interface Taken {
	elements: HTMLElement[];
	/** How many of them are in each line or word that a stagger restarts in. */
	groupSizes?: number[];
	/** Each is inside a real mask. */
	isMasked?: boolean;
	/** Adds tracks for what comes and goes with them, given how long each waits. */
	accompany?: (
		waits: number[],
		timingOf: ( index: number ) => Timing
	) => void;
}

/** The elements to move, and how to give them back. */
export interface Targets {
	/** The elements that are hidden, watched and played: the hosts, or their children. */
	subjectsOf: ( hosts: HTMLElement[], layer: Layer ) => HTMLElement[];
	/** Calls back with the whole list whenever the page changes it. */
	watch?: (
		subjects: HTMLElement[],
		layer: Layer,
		onChange: ( subjects: HTMLElement[] ) => void,
		signal: AbortSignal
	) => void;
	/** Resolves when it is a good moment to take them. */
	prepare?: ( asker: Asker ) => Promise< unknown >;
	/** What moves for some subjects. It is given back when the timeline is erased. */
	take: (
		subjects: HTMLElement[],
		asker: Asker,
		timeline: Timeline
	) => Taken;
}
