import { paintPartOf } from './painter-parts';
import type { Layer } from './resolve';
import { traitsOf, type DriverName } from './triggers';

const TARGETS = {
	chars: 'split',
	words: 'split',
	lines: 'split',
	sentences: 'split',
	children: 'children',
	media: 'media',
} as const;

/** The first of these that a layer needs draws it, unless it has a painter. */
const RENDERERS = [ 'media', 'type', 'surface' ] as const;

/** Parts that work out something of a layer before it plays. */
const ADJUSTERS = [ 'shape', 'spring' ] as const;

/** Parts that listen to a player. */
const WATCHERS = [
	'backdrop',
	'glare',
	'overlay',
	'replay',
	'rounds',
	'spare',
] as const;

/** Nobody aims a click at what an entrance is about to cover within this many milliseconds. */
export const BRIEF_DELAY = 1000;

/** Whether a layer may hold its box unseen, over what the visitor means to click. */
const mayLeaveEmptyBox = ( { form, delay, keyframes }: Layer ) =>
	form === 'exit' ||
	( form === 'entrance' && delay > BRIEF_DELAY ) ||
	( form === 'state' && keyframes.some( ( step ) => step.opacity === 0 ) );

/** Split text follows the page's changing looks, but for an entrance that plays by itself within this many milliseconds. */
export const BRIEF_ENTRANCE = 2000;

/** The parts that play a layer, by name. A part that is not in the core is the script of that name. */
export function partNamesOf( layer: Layer ) {
	const { unit, painter, trigger, needs, form, delay, duration } = layer;
	const isNeeded = ( name: string ) => needs.includes( name );
	const { driver, plays, repeats } = traitsOf( trigger );
	// A painter would not keep a picture's frame covered.
	const painting =
		painter && unit !== 'media' ? [ paintPartOf( painter ) ] : [];
	const isBrief =
		form === 'entrance' &&
		plays === 'by-itself' &&
		delay + duration <= BRIEF_ENTRANCE;
	return {
		targets: ( unit && TARGETS[ unit ] ) ?? 'whole',
		order: isNeeded( 'stagger' ) ? 'stagger' : 'plain',
		timing: isNeeded( 'rounds' ) && repeats ? 'rounds' : 'plain',
		renderer: painting.at( 0 ) ?? RENDERERS.find( isNeeded ) ?? 'keyframes',
		looks: isNeeded( 'split' ) && ! isBrief ? [ 'looks' as const ] : [],
		driver: driver as DriverName,
		steering: plays === 'by-itself' ? [] : [ 'steering' as const ],
		clip: isNeeded( 'clip' ) ? [ 'clip' as const ] : [],
		screens: layer.offOn ? [ 'screens' as const ] : [],
		adjusters: ADJUSTERS.filter( isNeeded ),
		watchers: [
			...WATCHERS.filter( isNeeded ),
			...painting,
			...( mayLeaveEmptyBox( layer ) ? [ 'gone' as const ] : [] ),
			...( form === 'loop' || form === 'state'
				? [ 'restyle' as const ]
				: [] ),
		],
	} as const;
}

export const allPartNamesOf = ( layer: Layer ) =>
	Object.values( partNamesOf( layer ) ).flat();

export const splitsText = ( { needs }: Layer ): boolean =>
	needs.includes( 'split' );
