import { __, sprintf } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { cleanValue } from '../../shared-core/src/schema/clean';
import type { Field, Fields } from '../../shared-core/src/schema/schema';
import { asRecord } from '../stored/record';
import { decodeText } from './decode-text';
import type { Preset } from './preset';
import type { PresetDraft } from './store';

const FORMAT = 'letterplay-presets';
const VERSION = 1;
const MAX_BYTES = 1024 * 1024;

export const writePresetFile = ( presets: Preset[] ): string =>
	JSON.stringify(
		{
			format: FORMAT,
			version: VERSION,
			presets: presets
				.filter( ( { deleted } ) => ! deleted )
				.map( ( { id, name, animations } ) => ( {
					id,
					name,
					animations,
				} ) ),
		},
		null,
		'\t'
	) + '\n';

function parse( text: string ): unknown {
	if ( ! text.trim() ) {
		throw new Error( __( 'The file is empty.', 'letterplay' ) );
	}
	try {
		return JSON.parse( text );
	} catch ( error ) {
		throw new Error(
			sprintf(
				/* translators: %s: The browser's account of the fault. */
				__( 'The file is not valid JSON: %s', 'letterplay' ),
				( error as Error ).message
			)
		);
	}
}

/** Whether cleaning would drop none of it. Keys that this version does not know are let through. */
function isWhole( field: Field, value: unknown ): boolean {
	// Text is stored escaped, so its length here is not what the limit counts.
	if ( field.type === 'text' ) {
		return typeof value === 'string';
	}
	if ( cleanValue( field, value ) === undefined ) {
		return false;
	}
	if ( field.type === 'list' ) {
		const items = value as unknown[];
		return (
			items.length <= field.maxItems &&
			items.every( ( item ) => isWhole( field.of, item ) )
		);
	}
	return field.type !== 'record' || ! badKey( field.fields, value );
}

function badKey( fields: Fields, record: unknown ): string | undefined {
	return Object.entries( asRecord( record ) ).find(
		( [ key, value ] ) =>
			Object.hasOwn( fields, key ) && ! isWhole( fields[ key ], value )
	)?.[ 0 ];
}

function toDraft( preset: unknown, index: number ): PresetDraft {
	const { id, name, animations } = asRecord( preset );
	if ( typeof name !== 'string' || ! Array.isArray( animations ) ) {
		throw new Error(
			sprintf(
				/* translators: %d: The place of a preset in a file. */
				__(
					'Preset number %d lacks a name or a list of animations.',
					'letterplay'
				),
				index + 1
			)
		);
	}
	for ( const options of animations ) {
		const key = badKey( animationFields, options );
		if ( key ) {
			throw new Error(
				sprintf(
					/* translators: 1: The name of a preset. 2: The name of an option. */
					__(
						'The preset “%1$s” has a value for “%2$s” that is not allowed.',
						'letterplay'
					),
					name,
					key
				)
			);
		}
	}
	return { id: typeof id === 'string' ? id : undefined, name, animations };
}

/** Reads an export. For a file that is not one, it rejects with a message that names the cause. */
export async function readPresetFile(
	file: Pick< Blob, 'size' | 'arrayBuffer' >
): Promise< PresetDraft[] > {
	if ( file.size > MAX_BYTES ) {
		throw new Error( __( 'The file is larger than 1 MB.', 'letterplay' ) );
	}
	const content = asRecord(
		parse( decodeText( new Uint8Array( await file.arrayBuffer() ) ) )
	);
	if ( content.format !== FORMAT ) {
		throw new Error(
			__(
				'The file is not an export of Letterplay presets.',
				'letterplay'
			)
		);
	}
	if ( Number( content.version ) > VERSION ) {
		throw new Error(
			__(
				'The file comes from a newer version of Letterplay. Update the plugin first.',
				'letterplay'
			)
		);
	}
	if ( ! Array.isArray( content.presets ) || ! content.presets.length ) {
		throw new Error( __( 'The file has no presets in it.', 'letterplay' ) );
	}
	return content.presets.map( toDraft );
}
