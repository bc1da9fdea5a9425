/** Anything read from a post. It may be damaged, or from a newer version. */
export type Stored = Record< string, unknown >;

const isRecord = ( value: unknown ): value is Stored =>
	typeof value === 'object' && value !== null && ! Array.isArray( value );

export const asRecord = ( value: unknown ): Stored =>
	isRecord( value ) ? value : {};

/** The records in a list. An empty list counts as one: kses turns `{}` into `[]`. */
export const asRecords = ( value: unknown ): Stored[] =>
	Array.isArray( value )
		? value
				.filter(
					( item ) =>
						isRecord( item ) ||
						( Array.isArray( item ) && ! item.length )
				)
				.map( asRecord )
		: [];

/** Drops undefined values, and gives undefined in place of an empty record. */
export function compact( record: Stored ): Stored | undefined {
	const entries = Object.entries( record ).filter(
		( [ , value ] ) => value !== undefined
	);
	return entries.length ? Object.fromEntries( entries ) : undefined;
}
