/** Digits of several scripts, with the separators that may stand between them. */
export const NUMBER = /\p{Nd}(?:[.,'’٫٬]?\p{Nd}|\s(?=\p{Nd}{3}(?!\p{Nd})))*/u;

/** A share of a number, written as the author wrote the whole: the same digits, separators and decimals. */
export function shareOf( written: string, share: number ): string {
	const first = written.charCodeAt( 0 );
	// A script's zero is at a multiple of 16, or six further for those of India.
	const zero = ( first & ~15 ) + ( first > 0x960 && first < 0xdf0 ? 6 : 0 ); // eslint-disable-line no-bitwise
	const digits = written.match( /\p{Nd}/gu )!;
	const whole = +digits
		.map( ( digit ) => digit.charCodeAt( 0 ) - zero )
		.join( '' );
	const value = `${ Math.round( whole * share ) }`.padStart(
		digits.length,
		'0'
	);
	let place = 0;
	return written
		.replace( /\p{Nd}/gu, () => value[ place++ ] )
		.replace( /^0(?:0|\D(?=\d{3}))*(?=\d)/, '' )
		.replace( /\d/g, ( digit ) => String.fromCharCode( zero + +digit ) );
}
