import { __, sprintf } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { cleanValue } from '../../shared-core/src/schema/clean';
import type { Field, Fields } from '../../shared-core/src/schema/schema';
import type { MotionStyle } from '../motion-styles/motion-style';
import type { StyleDraft } from '../motion-styles/store';
import { asRecord, asRecords } from '../stored/record';
import { decodeText } from './decode-text';
import type { Preset } from './preset';
import type { PresetDraft } from './store';

const FORMAT = 'letterplay-presets';
const VERSION = 1;
const MAX_BYTES = 1024 * 1024;

export const writePresetFile = (
	presets: Preset[],
	styles: MotionStyle[] = []
): string =>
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
			...( styles.length > 0 && {
				styles: styles.map( ( { id, name, rules } ) => ( {
					id,
					name,
					rules,
				} ) ),
			} ),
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

function toStyleDraft( style: unknown, index: number ): StyleDraft {
	const { id, name, rules } = asRecord( style );
	if ( typeof name !== 'string' || ! Array.isArray( rules ) ) {
		throw new Error(
			sprintf(
				/* translators: %d: The place of a motion style in a file. */
				__(
					'Style number %d lacks a name or a list of rules.',
					'letterplay'
				),
				index + 1
			)
		);
	}
	// The server checks each rule's conditions, but would clean a bad option away in silence.
	rules.forEach( ( rule, place ) => {
		const key = asRecords( asRecord( rule ).animations )
			.map( ( options ) => badKey( animationFields, options ) )
			.find( Boolean );
		if ( key ) {
			throw new Error(
				sprintf(
					/* translators: 1: The place of a rule in a list. 2: The name of a motion style. 3: The name of an option. */
					__(
						'Rule %1$d of the style “%2$s” has a value for “%3$s” that is not allowed.',
						'letterplay'
					),
					place + 1,
					name,
					key
				)
			);
		}
	} );
	return { id: typeof id === 'string' ? id : undefined, name, rules };
}

/** Reads an export. For a file that is not one, it rejects with a message that names the cause. */
export async function readPresetFile(
	file: Pick< Blob, 'size' | 'arrayBuffer' >
): Promise< { presets: PresetDraft[]; styles: StyleDraft[] } > {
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
	const { presets = [], styles = [] } = content;
	if ( ! Array.isArray( presets ) || ! Array.isArray( styles ) ) {
		throw new Error(
			__(
				'The presets and the styles in the file must be lists.',
				'letterplay'
			)
		);
	}
	if ( presets.length + styles.length === 0 ) {
		throw new Error(
			__( 'The file has no presets or styles in it.', 'letterplay' )
		);
	}
	return {
		presets: presets.map( toDraft ),
		styles: styles.map( toStyleDraft ),
	};
}
