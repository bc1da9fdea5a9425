import {
	BlockControls,
	store as blockEditorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { ungroup } from '@wordpress/icons';
import { Empty } from './empty';

function UnwrapButton( { clientId }: { clientId: string } ) {
	const { getBlocks } = useSelect( blockEditorStore );
	const { replaceBlocks } = useDispatch( blockEditorStore );
	const canUnwrap = useSelect(
		( select ) => select( blockEditorStore ).canRemoveBlock( clientId ),
		[ clientId ]
	);
	return (
		canUnwrap && (
			<BlockControls group="block">
				<ToolbarButton
					icon={ ungroup }
					label={ __( 'Unwrap', 'letterplay' ) }
					onClick={ () =>
						replaceBlocks( clientId, getBlocks( clientId ) )
					}
				/>
			</BlockControls>
		)
	);
}

export function Edit( { clientId, isSelected }: BlockEditProps ) {
	const isEmpty = useSelect(
		( select ) => ! select( blockEditorStore ).getBlockCount( clientId ),
		[ clientId ]
	);
	const props = useInnerBlocksProps( useBlockProps(), {
		renderAppender: isEmpty ? Empty : undefined,
	} );
	return (
		<>
			{ isSelected && ! isEmpty && (
				<UnwrapButton clientId={ clientId } />
			) }
			<div { ...props } />
		</>
	);
}
