import {
	Button,
	DropdownMenu,
	MenuGroup,
	MenuItem,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { check, external, symbol } from '@wordpress/icons';
import { editorData } from '../settings/editor-data';
import { NameDialog } from './name-dialog';
import { messageOf, notify } from './notify';
import type { Preset } from './preset';
import { savePresets, updatePreset, usePresets } from './store';
import './preset-control.scss';

interface Props {
	animations: unknown[];
	presetId?: string;
	onChange: ( animations: unknown[], presetId?: string ) => void;
}

/** Applies a preset to a block, or makes one from it. Give it the block's `key`. */
export function PresetControl( { animations, presetId, onChange }: Props ) {
	const presets = usePresets().filter( ( { deleted } ) => ! deleted );
	const [ naming, setNaming ] = useState( false );

	// An edit detaches the block, and may then be carried back to its preset.
	const [ lastId, setLastId ] = useState( presetId );
	if ( presetId && presetId !== lastId ) {
		setLastId( presetId );
	}
	const last = presets.find( ( { id } ) => id === lastId );
	const linked = presetId ? last : undefined;
	const { canManagePresets, settingsUrl } = editorData;
	const canSave = canManagePresets && animations.length > 0;

	if ( ! presets.length && ! canSave ) {
		return null;
	}

	const save = async ( name: string ) => {
		const [ id ] = await savePresets( [ { name, animations } ] );
		onChange( animations, id );
		notify( __( 'Preset saved.', 'letterplay' ) );
	};

	const update = ( { id }: Preset ) =>
		updatePreset( id, { animations } ).then(
			() => {
				onChange( animations, id );
				notify(
					__(
						'Preset updated in every block that uses it.',
						'letterplay'
					)
				);
			},
			( error ) => notify( messageOf( error ) )
		);

	const detach = () => {
		setLastId( undefined );
		onChange( animations, undefined );
	};

	const menu = ( { onClose }: { onClose: () => void } ) => {
		const closeAnd = ( action: () => void ) => () => {
			onClose();
			action();
		};
		return (
			<>
				{ presets.length > 0 && (
					<MenuGroup label={ __( 'Use a preset', 'letterplay' ) }>
						{ presets.map( ( preset ) => (
							<MenuItem
								key={ preset.id }
								role="menuitemradio"
								isSelected={ preset === linked }
								icon={ preset === linked ? check : undefined }
								onClick={ closeAnd( () =>
									onChange( preset.animations, preset.id )
								) }
							>
								{ preset.name }
							</MenuItem>
						) ) }
					</MenuGroup>
				) }
				{ ( linked || canManagePresets ) && (
					<MenuGroup>
						{ linked && (
							<MenuItem onClick={ closeAnd( detach ) }>
								{ __( 'Detach from preset', 'letterplay' ) }
							</MenuItem>
						) }
						{ canSave && (
							<MenuItem
								aria-haspopup="dialog"
								onClick={ closeAnd( () => setNaming( true ) ) }
							>
								{ __( 'Save as a new preset', 'letterplay' ) }
							</MenuItem>
						) }
						{ settingsUrl && (
							<MenuItem
								icon={ external }
								onClick={ closeAnd( () =>
									window.open( `${ settingsUrl }#presets` )
								) }
							>
								{ __( 'Manage presets', 'letterplay' ) }
							</MenuItem>
						) }
					</MenuGroup>
				) }
			</>
		);
	};

	const label = linked
		? sprintf(
				/* translators: %s: The name of a preset. */
				__( 'Preset: %s', 'letterplay' ),
				linked.name
			)
		: __( 'Presets', 'letterplay' );

	return (
		<div className="letterplay-preset-control">
			<DropdownMenu
				icon={ symbol }
				label={ label }
				text={ label }
				toggleProps={ {
					__next40pxDefaultSize: true,
					variant: 'tertiary',
					showTooltip: false,
				} }
				popoverProps={ { placement: 'bottom-start' } }
			>
				{ menu }
			</DropdownMenu>
			{ linked && (
				<p>
					{ __(
						'This block changes with its preset, until you edit it here.',
						'letterplay'
					) }
				</p>
			) }
			{ last && ! linked && canSave && (
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => update( last ) }
				>
					{ sprintf(
						/* translators: %s: The name of a preset. */
						__( 'Update “%s” everywhere', 'letterplay' ),
						last.name
					) }
				</Button>
			) }
			{ naming && (
				<NameDialog
					title={ __( 'Save as a new preset', 'letterplay' ) }
					help={ __(
						'Any block on the site can then use this animation.',
						'letterplay'
					) }
					onSave={ save }
					onClose={ () => setNaming( false ) }
				/>
			) }
		</div>
	);
}
