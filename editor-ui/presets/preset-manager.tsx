import { Button, Flex, FormFileUpload, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { downloadBlob } from '@wordpress/blob';
import { download, upload } from '@wordpress/icons';
import {
	fetchStylesToExport,
	saveStyles,
	useMotionStyles,
	useSiteStyle,
} from '../motion-styles/store';
import { messageOf, notify } from './notify';
import { readPresetFile, writePresetFile } from './preset-file';
import { PresetRow } from './preset-row';
import { fetchPresets, usePresets } from './store';

async function exportPresets() {
	const text = writePresetFile(
		await fetchPresets(),
		await fetchStylesToExport()
	);
	downloadBlob( 'letterplay-presets.json', text, 'application/json' );
}

function importSummary( presets: number, replaced: number, styles: number ) {
	const ofPresets = sprintf(
		/* translators: 1: A number of presets. 2: How many of them the site had already. */
		_n(
			'Imported %1$d preset (%2$d replaced).',
			'Imported %1$d presets (%2$d replaced).',
			presets,
			'letterplay'
		),
		presets,
		replaced
	);
	const ofStyles = sprintf(
		/* translators: %d: A number of motion styles. */
		_n(
			'Imported %d motion style.',
			'Imported %d motion styles.',
			styles,
			'letterplay'
		),
		styles
	);
	return [ presets > 0 && ofPresets, styles > 0 && ofStyles ]
		.filter( Boolean )
		.join( ' ' );
}

/** Lists, renames, deletes, exports and imports the site's presets. */
export function PresetManager() {
	const presets = usePresets().filter( ( { deleted } ) => ! deleted );
	const hasStoredStyle = useMotionStyles().some(
		( { isStored } ) => isStored
	);
	const siteStyle = useSiteStyle();
	const [ error, setError ] = useState( '' );

	const importFile = async ( file: File ) => {
		setError( '' );
		try {
			const drafts = await readPresetFile( file );
			const ids = await saveStyles( drafts.styles, drafts.presets );
			const replaced = presets.filter( ( { id } ) =>
				ids.includes( id )
			).length;
			await fetchPresets();
			notify(
				importSummary( ids.length, replaced, drafts.styles.length )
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
					disabled={
						! presets.length && ! hasStoredStyle && ! siteStyle
					}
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
