const DIGIT = /^\p{Nd}$/u;

export const isDigit = ( text: string ): boolean => DIGIT.test( text );

/** Unicode keeps each script's digits together and in order, from zero. */
export function valueOf( digit: string ): number {
	const code = digit.codePointAt( 0 ) as number;
	let before = 0;
	while ( isDigit( String.fromCodePoint( code - before - 1 ) ) ) {
		before++;
	}
	return before % 10;
}

const wrap = ( value: number ) => ( ( value % 10 ) + 10 ) % 10;

/** The digit of the same script that is so many steps on. After nine comes zero. */
export function stepFrom( digit: string, steps: number ): string {
	const value = valueOf( digit );
	const zero = ( digit.codePointAt( 0 ) as number ) - value;
	return String.fromCodePoint( zero + wrap( value + steps ) );
}

/** The steps from one digit to another: up for a `way` of 1, down for -1, and the fewest for 0. */
export function stepsBetween( from: string, to: string, way: number ): number {
	const up = wrap( valueOf( to ) - valueOf( from ) );
	const goesDown = way === 0 ? up > 5 : way < 0 && up > 0;
	return goesDown ? up - 10 : up;
}

/** The digits that are passed in so many steps to this one, without the first and the last. */
export const digitsOnTheWay = ( to: string, steps: number ): string[] =>
	Array.from( { length: Math.abs( steps ) - 1 }, ( _, index ) =>
		stepFrom( to, Math.sign( steps ) * ( index + 1 ) - steps )
	);
