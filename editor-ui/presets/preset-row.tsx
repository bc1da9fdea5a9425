import { Button, Flex, Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { pencil, trash } from '@wordpress/icons';
import { NameDialog } from './name-dialog';
import { messageOf, notify } from './notify';
import type { Preset } from './preset';
import { deletePreset, updatePreset } from './store';

export function PresetRow( { preset }: { preset: Preset } ) {
	const { id, name, animations } = preset;
	const [ dialog, setDialog ] = useState< 'rename' | 'delete' >();
	const close = () => setDialog( undefined );
	/* translators: %s: The name of a preset. */
	const renameLabel = sprintf( __( 'Rename “%s”', 'letterplay' ), name );
	/* translators: %s: The name of a preset. */
	const deleteLabel = sprintf( __( 'Delete “%s”', 'letterplay' ), name );

	const remove = () => {
		close();
		deletePreset( id ).then(
			() => {
				// The button that had the focus has gone with its row.
				document.getElementById( 'presets' )?.focus();
				notify( __( 'Preset deleted.', 'letterplay' ) );
			},
			( error ) => notify( messageOf( error ) )
		);
	};

	return (
		<li>
			<strong dir="auto">{ name }</strong>
			<span>
				{ sprintf(
					/* translators: %d: A number of animation layers. */
					_n(
						'%d layer',
						'%d layers',
						animations.length,
						'letterplay'
					),
					animations.length
				) }
			</span>
			<Button
				size="compact"
				icon={ pencil }
				label={ renameLabel }
				onClick={ () => setDialog( 'rename' ) }
			/>
			<Button
				size="compact"
				icon={ trash }
				label={ deleteLabel }
				onClick={ () => setDialog( 'delete' ) }
			/>
			{ dialog === 'rename' && (
				<NameDialog
					title={ __( 'Rename preset', 'letterplay' ) }
					initialName={ name }
					onSave={ ( to ) => updatePreset( id, { name: to } ) }
					onClose={ close }
				/>
			) }
			{ dialog === 'delete' && (
				<Modal
					title={ deleteLabel }
					size="small"
					onRequestClose={ close }
				>
					<p>
						{ __(
							'Blocks that use this preset keep their animation.',
							'letterplay'
						) }
					</p>
					<Flex justify="flex-end">
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							onClick={ close }
						>
							{ __( 'Cancel', 'letterplay' ) }
						</Button>
						<Button
							__next40pxDefaultSize
							variant="primary"
							isDestructive
							onClick={ remove }
						>
							{ __( 'Delete', 'letterplay' ) }
						</Button>
					</Flex>
				</Modal>
			) }
		</li>
	);
}
