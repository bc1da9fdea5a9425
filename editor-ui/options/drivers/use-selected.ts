import { store as blockEditorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';

/** The block whose options are on show. Nothing, where a layer is edited apart from any block. */
export const useSelectedClientId = (): string | undefined =>
	useSelect(
		( select ) =>
			select( blockEditorStore ).getSelectedBlockClientId() ?? undefined,
		[]
	);
