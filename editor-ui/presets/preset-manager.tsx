import { Button, Flex, FormFileUpload, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { downloadBlob } from '@wordpress/blob';
import { download, upload } from '@wordpress/icons';
import { messageOf, notify } from './notify';
import { readPresetFile, writePresetFile } from './preset-file';
import { PresetRow } from './preset-row';
import { fetchPresets, savePresets, usePresets } from './store';

async function exportPresets() {
	const text = writePresetFile( await fetchPresets() );
	downloadBlob( 'letterplay-presets.json', text, 'application/json' );
}

/** Lists, renames, deletes, exports and imports the site's presets. */
export function PresetManager() {
	const presets = usePresets().filter( ( { deleted } ) => ! deleted );
	const [ error, setError ] = useState( '' );

	const importFile = async ( file: File ) => {
		setError( '' );
		try {
			const ids = await savePresets( await readPresetFile( file ) );
			const replaced = presets.filter( ( { id } ) =>
				ids.includes( id )
			).length;
			notify(
				sprintf(
					/* translators: 1: A number of presets. 2: How many of them the site had already. */
					_n(
						'Imported %1$d preset (%2$d replaced).',
						'Imported %1$d presets (%2$d replaced).',
						ids.length,
						'letterplay'
					),
					ids.length,
					replaced
				)
			);
		} catch ( reason ) {
			setError(
				sprintf(
					/* translators: %s: The cause, as a sentence. */
					__( 'Nothing was imported. %s', 'letterplay' ),
					messageOf( reason )
				)
			);
		}
	};

	return (
		<>
			{ presets.length ? (
				<ul className="letterplay-settings__presets">
					{ presets.map( ( preset ) => (
						<PresetRow key={ preset.id } preset={ preset } />
					) ) }
				</ul>
			) : (
				<p className="letterplay-settings__empty">
					{ __(
						'No presets yet. In the editor, animate a block, open Presets in its Animation panel and save it.',
						'letterplay'
					) }
				</p>
			) }
			{ error && (
				<Notice status="error" onRemove={ () => setError( '' ) }>
					{ error }
				</Notice>
			) }
			<Flex justify="flex-start">
				<FormFileUpload
					accept=".json,application/json"
					onChange={ ( { currentTarget: input } ) => {
						const file = input.files?.[ 0 ];
						if ( file ) {
							importFile( file );
						}
						// So that the same file can be picked again once it is mended.
						input.value = '';
					} }
					render={ ( { openFileDialog } ) => (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							icon={ upload }
							onClick={ openFileDialog }
						>
							{ __( 'Import', 'letterplay' ) }
						</Button>
					) }
				/>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					icon={ download }
					disabled={ ! presets.length }
					accessibleWhenDisabled
					onClick={ () =>
						exportPresets().catch( ( reason ) =>
							setError( messageOf( reason ) )
						)
					}
				>
					{ __( 'Export', 'letterplay' ) }
				</Button>
			</Flex>
		</>
	);
}
