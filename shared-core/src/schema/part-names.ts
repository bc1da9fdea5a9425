import type { Layer } from './resolve';
import { traitsOf, type DriverName } from './triggers';

const TARGETS = {
	chars: 'split',
	words: 'split',
	lines: 'split',
	sentences: 'split',
	children: 'children',
} as const;

/** Parts that work out something of a layer before it plays. */
const ADJUSTERS = [ 'shape', 'spring' ] as const;

/** Parts that listen to a player. */
const WATCHERS = [ 'overlay', 'paint', 'replay', 'rounds' ] as const;

/** The parts that play a layer, by name. A part that is not in the core is the script of that name. */
export function partNamesOf( { unit, painter, trigger, needs }: Layer ) {
	const isNeeded = ( name: string ) => needs.includes( name );
	const { driver, plays, repeats } = traitsOf( trigger );
	return {
		targets: ( unit && TARGETS[ unit ] ) ?? 'whole',
		order: isNeeded( 'stagger' ) ? 'stagger' : 'plain',
		timing: isNeeded( 'rounds' ) && repeats ? 'rounds' : 'plain',
		renderer: painter ? 'paint' : 'keyframes',
		driver: driver as DriverName,
		steering: plays === 'by-itself' ? [] : [ 'steering' as const ],
		adjusters: ADJUSTERS.filter( isNeeded ),
		watchers: WATCHERS.filter( isNeeded ),
	} as const;
}

export const allPartNamesOf = ( layer: Layer ) =>
	Object.values( partNamesOf( layer ) ).flat();

export const splitsText = ( { needs }: Layer ): boolean =>
	needs.includes( 'split' );
