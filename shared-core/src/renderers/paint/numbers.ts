/** Digits of any script, with the separators between them and a currency sign in front. */
export const NUMBER =
	/\p{Sc}?\p{Nd}(?:[.,'’٫٬]?\p{Nd}|\s(?=\p{Nd}{3}(?!\p{Nd})))*/u;

/** A share of a number, written as the author wrote the whole: the same digits, separators and decimals. */
export function shareOf( written: string, share: number ): string {
	const first = written.charCodeAt( written.search( /\p{Nd}/u ) );
	// A script's zero is at a multiple of 16, or six further for those of India.
	const zero =
		first - ( first % 16 ) + ( first > 0x960 && first < 0xdf0 ? 6 : 0 );
	const plain = written.replace(
		/\p{Nd}/gu,
		( digit ) => `${ digit.charCodeAt( 0 ) - zero }`
	);
	const digits = plain.replace( /\D/g, '' );
	const value = [
		...`${ Math.round( Number( digits ) * share ) }`.padStart(
			digits.length,
			'0'
		),
	];
	return (
		plain
			.replace( /\d/g, () => value.shift()! )
			// Zeros in front go, with their separators, unless the author wrote one.
			.replace(
				/^(\D?)0(?:0|\D(?=\d{3}|\d+\D))*(?=\d)/,
				digits[ 0 ] === '0' ? '$&' : '$1'
			)
			.replace( /\d/g, ( digit ) =>
				String.fromCharCode( zero + Number( digit ) )
			)
	);
}
