import { MenuItem } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { canAnimate } from '../page/abilities';
import { readBlock } from '../page/blocks';
import { usePresets } from '../presets';
import { copyAnimation, hasCopiedAnimation, pasteAnimation } from './clipboard';

interface Props {
	clientIds: string[];
	onClose: () => void;
}

/** Each item is there only when it has something to do. */
export function ClipboardMenuItems( { clientIds, onClose }: Props ) {
	const registry = useRegistry();
	const block = readBlock( registry, clientIds[ 0 ], usePresets() );
	const canPaste =
		hasCopiedAnimation() &&
		clientIds.some( ( id ) => canAnimate( registry.select, id ) );
	return (
		<>
			{ clientIds.length === 1 && block.animations.length > 0 && (
				<MenuItem
					onClick={ () => {
						copyAnimation( registry, block );
						onClose();
					} }
				>
					{ __( 'Copy animation', 'letterplay' ) }
				</MenuItem>
			) }
			{ canPaste && (
				<MenuItem
					onClick={ () => {
						pasteAnimation( registry, clientIds );
						onClose();
					} }
				>
					{ __( 'Paste animation', 'letterplay' ) }
				</MenuItem>
			) }
		</>
	);
}
