import type { Field, Fields, Values, WithDefaults } from './schema';

const SLUG = /^[a-z0-9-]{1,64}$/;
const COLOR =
	/^(#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})|currentColor|var\(--wp--preset--color--[a-z0-9-]{1,64}\))$/;

// PHP cannot tell `{}` from `[]`, and kses turns the first into the second.
const isRecord = ( value: unknown ): value is Record< string, unknown > =>
	typeof value === 'object' &&
	value !== null &&
	( ! Array.isArray( value ) || value.length === 0 );

function isValid( field: Field, value: unknown ): boolean {
	if ( field.type === 'number' ) {
		return (
			typeof value === 'number' &&
			value >= field.min &&
			value <= field.max &&
			( ! field.integer || Number.isInteger( value ) )
		);
	}
	if ( typeof value !== 'string' ) {
		return field.type === 'boolean' && typeof value === 'boolean';
	}
	switch ( field.type ) {
		case 'enum':
			return field.values.includes( value );
		case 'text':
			return [ ...value ].length <= field.maxLength;
		case 'slug':
			return SLUG.test( value );
		case 'color':
			return COLOR.test( value );
		default:
			return false;
	}
}

/** Gives the value as its field allows it, or undefined for a bad one. */
export function cleanValue( field: Field, value: unknown ): unknown {
	if ( field.type === 'record' ) {
		return isRecord( value ) ? clean( field.fields, value ) : undefined;
	}
	if ( field.type !== 'list' ) {
		return isValid( field, value ) ? value : undefined;
	}
	if ( ! Array.isArray( value ) ) {
		return undefined;
	}
	const items: unknown[] = [];
	for ( const item of value ) {
		const cleaned = cleanValue( field.of, item );
		if ( cleaned !== undefined ) {
			items.push( cleaned );
		}
		if ( items.length === field.maxItems ) {
			break;
		}
	}
	return items.length < ( field.minItems ?? 0 ) ? undefined : items;
}

/** Keeps the known, valid fields of a stored value, so that each bad one falls back alone. */
export function clean< S extends Fields >(
	fields: S,
	value: unknown
): Values< S > {
	const cleaned: Record< string, unknown > = {};
	if ( isRecord( value ) ) {
		for ( const [ name, field ] of Object.entries( fields ) ) {
			const kept = cleanValue( field, value[ name ] );
			if ( kept !== undefined ) {
				cleaned[ name ] = kept;
			}
		}
	}
	return cleaned as Values< S >;
}

export function defaultsOf< S extends Fields >( fields: S ): WithDefaults< S > {
	return Object.fromEntries(
		Object.entries( fields )
			.filter( ( [ , field ] ) => 'default' in field )
			.map( ( [ name, field ] ) => [ name, field.default ] )
	) as WithDefaults< S >;
}
