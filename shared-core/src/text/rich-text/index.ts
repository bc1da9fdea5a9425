/* Counts and cuts markup by the units of its text. Each takes HTML, or an element for what is in it. */
import { parseUnits } from '../library/options';
import type { Unit } from '../types';
import { excerpt } from './excerpt';
import { readPassage } from './passage';
import { startsOf } from './starts';

interface RichTextOptions {
	/** Words by default. */
	unit?: Unit;
	/** For dictionary words and sentences. By default an element's own. */
	lang?: string;
}

function cutUp(
	source: string | Element,
	{ unit = 'words', lang }: RichTextOptions
) {
	const passage = readPassage( source );
	const starts = startsOf( passage, parseUnits( [ unit ] )[ 0 ], lang );
	// What comes before the first unit belongs to it.
	const edges = [ 0, ...starts.slice( 1 ) ];
	return {
		length: starts.length,
		markup: ( from: number, to: number, suffix?: string ) =>
			excerpt(
				passage,
				{
					start: edges[ from ],
					end: edges[ to ] ?? passage.text.length,
				},
				suffix
			),
	};
}

function requireWhole( name: string, value: number, least: number ) {
	if ( Math.floor( value ) !== value || value < least ) {
		throw new RangeError(
			`Letterplay: ${ name } must be a whole number from ${ least }, not ${ value }.`
		);
	}
}

export const count = (
	source: string | Element,
	options: RichTextOptions = {}
): number => cutUp( source, options ).length;

/** The units from `start` up to `end`, which count as in `Array.prototype.slice`. */
export function slice(
	source: string | Element,
	start = 0,
	end?: number,
	options: RichTextOptions = {}
): string {
	const { length, markup } = cutUp( source, options );
	const indexes = [ ...Array( length ).keys() ].slice( start, end );
	return indexes.length > 0
		? markup( indexes[ 0 ], indexes[ 0 ] + indexes.length )
		: '';
}

/** At most `limit` units, and an ellipsis if there were more. */
export function clip(
	source: string | Element,
	limit: number,
	{ ellipsis = '…', ...options }: RichTextOptions & { ellipsis?: string } = {}
): string {
	requireWhole( 'the limit', limit, 0 );
	const { length, markup } = cutUp( source, options );
	return limit > 0 ? markup( 0, limit, length > limit ? ellipsis : '' ) : '';
}

/** All of it, in parts of `size` units. */
export function chunk(
	source: string | Element,
	size: number,
	options: RichTextOptions = {}
): string[] {
	requireWhole( 'the size', size, 1 );
	const { length, markup } = cutUp( source, options );
	const parts: string[] = [];
	for ( let from = 0; from < length; from += size ) {
		parts.push( markup( from, from + size ) );
	}
	return parts;
}
