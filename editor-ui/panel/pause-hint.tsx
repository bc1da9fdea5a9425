import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

const PAUSE_BLOCK = 'letterplay/pause-animations';

/** For a block that moves without end: says that the page will get a pause button, and offers to place it. */
export function PauseHint( { clientId }: { clientId: string } ) {
	const { insertBlock } = useDispatch( blockEditorStore );
	const { hasButton, canInsert, parent, index } = useSelect(
		( select ) => {
			const editor = select( blockEditorStore );
			const root = editor.getBlockRootClientId( clientId ) ?? undefined;
			return {
				hasButton: editor.getBlocksByName( PAUSE_BLOCK ).length > 0,
				canInsert: editor.canInsertBlockType( PAUSE_BLOCK, root ),
				parent: root,
				index: editor.getBlockIndex( clientId ),
			};
		},
		[ clientId ]
	);
	return (
		! hasButton && (
			<p className="letterplay-help is-alone">
				{ __(
					'This never stops, so visitors get a pause button in a corner of the screen, unless the page has its own.',
					'letterplay'
				) }{ ' ' }
				{ canInsert && (
					<Button
						__next40pxDefaultSize
						variant="link"
						onClick={ () =>
							insertBlock(
								createBlock( PAUSE_BLOCK ),
								index + 1,
								parent
							)
						}
					>
						{ __( 'Put one after this block', 'letterplay' ) }
					</Button>
				) }
			</p>
		)
	);
}
