import type { Unit } from './types';

/** Outermost first. */
export const UNITS: Unit[] = [ 'sentences', 'lines', 'words', 'chars' ];

export const largerUnit = ( a: Unit, b: Unit ): Unit =>
	UNITS.indexOf( a ) < UNITS.indexOf( b ) ? a : b;
