/** What a trigger needs and allows. The runtime, the editor and PHP all read this table. */
export interface Traits {
	/** Its file in `drivers/`, which is also the name of its script. */
	driver: string;
	/**
	 * - `by-itself`: once its moment comes, with no act of the visitor's.
	 * - `by-position`: its time is a place, such as the scroll position.
	 * - `while-held`: for as long as the visitor does something.
	 * - `on-request`: each time the visitor, or a script, asks.
	 */
	plays: 'by-itself' | 'by-position' | 'while-held' | 'on-request';
	/** Whether it can play several rounds. */
	repeats: boolean;
	/** The `feature` of the options that it reads, if it has any. */
	feature?: string;
	/** Whether the visitor's movement sets how far it has played, so that it has no timing of its own. */
	isSteered?: boolean;
	/** The moment of another layer that it waits for. */
	follows?: 'start' | 'end';
	/** The values of `replay` that it obeys, other than `once`. */
	replays?: readonly string[];
}

export const triggers = {
	view: {
		driver: 'view',
		plays: 'by-itself',
		repeats: true,
		replays: [ 'always', 'visit' ],
	},
	load: {
		driver: 'load',
		plays: 'by-itself',
		repeats: true,
		replays: [ 'visit' ],
	},
	scroll: {
		driver: 'scroll',
		plays: 'by-position',
		repeats: false,
		feature: 'scroll',
	},
	'scroll-down': {
		driver: 'direction',
		plays: 'while-held',
		repeats: false,
		feature: 'direction',
	},
	'scroll-up': {
		driver: 'direction',
		plays: 'while-held',
		repeats: false,
		feature: 'direction',
	},
	scrolled: {
		driver: 'direction',
		plays: 'while-held',
		repeats: false,
		feature: 'direction',
	},
	'scroll-speed': {
		driver: 'speed',
		plays: 'while-held',
		repeats: false,
		isSteered: true,
	},
	hover: {
		driver: 'gesture',
		plays: 'while-held',
		repeats: true,
		feature: 'gesture',
	},
	press: {
		driver: 'gesture',
		plays: 'while-held',
		repeats: true,
		feature: 'gesture',
	},
	focus: {
		driver: 'gesture',
		plays: 'while-held',
		repeats: true,
		feature: 'gesture',
	},
	pointer: {
		driver: 'pointer',
		plays: 'while-held',
		repeats: false,
		feature: 'pointer',
		isSteered: true,
	},
	drag: {
		driver: 'drag',
		plays: 'while-held',
		repeats: false,
		feature: 'drag',
	},
	after: {
		driver: 'sequence',
		plays: 'by-itself',
		repeats: true,
		feature: 'sequence',
		follows: 'end',
	},
	with: {
		driver: 'sequence',
		plays: 'by-itself',
		repeats: true,
		feature: 'sequence',
		follows: 'start',
	},
	click: {
		driver: 'click',
		plays: 'on-request',
		repeats: true,
		feature: 'sequence',
	},
	change: { driver: 'change', plays: 'on-request', repeats: false },
} as const satisfies Record< string, Traits >;

export type Trigger = keyof typeof triggers;
export type DriverName = ( typeof triggers )[ Trigger ][ 'driver' ];

/** A trigger of a later release, in markup that this one is given, plays in view. */
export const traitsOf = ( trigger: Trigger ): Traits =>
	Object.hasOwn( triggers, trigger ) ? triggers[ trigger ] : triggers.view;

/** Whether a layer waits for the visitor's hand on its own element, which must therefore show. */
export function startsAtRest( layer: {
	trigger: Trigger;
	source?: string;
} ): boolean {
	const { plays } = traitsOf( layer.trigger );
	return (
		plays === 'while-held' || ( plays === 'on-request' && ! layer.source )
	);
}
