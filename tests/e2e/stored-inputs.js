// Seeded lists of animations, made from the schema: valid, nearly valid and nonsense.
// prettier-ignore
const JUNK = [
	null, true, false, 0, -1, 0.5, 1e9, -1e300, '', '0', '12', 'true', 'fade\n', 'FADE',
	'constructor', '__proto__', '<script>alert(1)</script>', 'url(x)', '#12', 'x'.repeat( 65 ),
	'🙂'.repeat( 201 ), [], [ [] ], [ 1, 'a', null ], { a: 1 }, { length: 3 },
];
const LETTERS = [
	...'a |"\'\\[]é🙂',
	'&amp;',
	'&lt;',
	'&gt;',
	'&amp;lt;',
	'&copy;',
];
const COLORS = [
	'#abc',
	'#12345678',
	'currentColor',
	'var(--wp--preset--color--base)',
];

function storedInputs( { listField, effectNames, random, count } ) {
	const below = ( limit ) => Math.floor( random() * limit );
	const pick = ( items ) => items[ below( items.length ) ];
	const times = ( length, make ) => Array.from( { length }, make );

	const makers = {
		boolean: () => random() < 0.5,
		enum: ( { values } ) => pick( values ),
		color: () => pick( COLORS ),
		slug: () =>
			pick( [
				pick( effectNames ),
				pick( effectNames ),
				'custom',
				'unknown',
			] ),
		text: ( { maxLength } ) =>
			times( pick( [ 0, 3, maxLength, maxLength + 1 ] ), () =>
				pick( LETTERS )
			).join( '' ),
		number( { min, max, default: usual = min } ) {
			const inside = min + random() * ( max - min );
			return pick( [
				min,
				max,
				usual,
				min - 0.01,
				max + 1,
				Math.round( inside ),
				+inside.toFixed( 3 ),
			] );
		},
		list: ( { of, minItems = 0, maxItems } ) =>
			times( random() < 0.05 ? maxItems + 2 : minItems + below( 3 ), () =>
				value( of )
			),
		record( { fields } ) {
			const share = pick( [ 0.05, 0.3, 0.8 ] );
			const record = random() < 0.2 ? { future: pick( JUNK ) } : {};
			for ( const [ name, field ] of Object.entries( fields ) ) {
				if ( random() < share ) {
					record[ name ] = value( field );
				}
			}
			return record;
		},
	};
	const value = ( field ) =>
		random() < 0.1 ? pick( JUNK ) : makers[ field.type ]( field );

	return times( count, () => value( { ...listField, minItems: 1 } ) );
}

module.exports = { storedInputs };
