import {
	BlockControls,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { cloneBlock } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { SceneOptions } from '../../shared-core/src/schema/scene';

const labels = {
	pin: __( 'Add step', 'letterplay' ),
	horizontal: __( 'Add panel', 'letterplay' ),
	stack: __( 'Add card', 'letterplay' ),
};

/** Adds a copy of the last part, so that the new one has the same design. */
export function AddPart( {
	clientId,
	options: { mode = 'pin' },
}: {
	clientId: string;
	options: SceneOptions;
} ) {
	const { getBlocks } = useSelect( blockEditorStore );
	const { insertBlock } = useDispatch( blockEditorStore );
	function add() {
		const parts = getBlocks( clientId );
		insertBlock(
			cloneBlock( parts[ parts.length - 1 ] ),
			parts.length,
			clientId
		);
	}
	return (
		<BlockControls group="other">
			<ToolbarButton onClick={ add }>{ labels[ mode ] }</ToolbarButton>
		</BlockControls>
	);
}
