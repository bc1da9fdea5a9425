const keyOf = ( { text }: { text: string } ) => text.toLowerCase();

/**
 * For each letter of `from`, the index in `to` of the same letter, or -1.
 * Where one text holds the other, that stretch stays in order.
 */
export function pairLetters(
	from: Array< { text: string } >,
	to: Array< { text: string } >
): number[] {
	const sources = from.map( keyOf );
	const targets = to.map( keyOf );
	const startOf = ( part: string[], whole: string[] ) =>
		whole.findIndex( ( _, start ) =>
			part.every( ( key, index ) => key === whole[ start + index ] )
		);

	const inTargets = startOf( sources, targets );
	if ( inTargets >= 0 ) {
		return sources.map( ( _, index ) => inTargets + index );
	}
	const inSources = startOf( targets, sources );
	const taken = new Set< number >();
	return sources.map( ( key, source ) => {
		const target = targets.findIndex(
			( each, index ) =>
				each === key && ! taken.has( index ) && source >= inSources
		);
		taken.add( target );
		return target;
	} );
}
