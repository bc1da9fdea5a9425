import { store as blockEditorStore } from '@wordpress/block-editor';
import {
	getPossibleBlockTransformations,
	switchToBlockType,
} from '@wordpress/blocks';
import { _x } from '@wordpress/i18n';
import type { Entry } from './entries';
import type { Place } from './look';

const MORPH = 'letterplay/letter-morph';

/** Letter Morph is a block, but people look for it among the effects. Picking it transforms the selection. */
export function morphEntries( { registry, targets }: Place ): Entry[] {
	const { getBlocksByClientId, getBlockRootClientId, canInsertBlockType } =
		registry.select( blockEditorStore );
	const clientIds = targets.map( ( { clientId } ) => clientId );
	const blocks = getBlocksByClientId( clientIds ).filter(
		( block ) => !! block
	);
	const type = getPossibleBlockTransformations( blocks ).find(
		( { name } ) => name === MORPH
	);
	if (
		! type ||
		! canInsertBlockType(
			MORPH,
			getBlockRootClientId( clientIds[ 0 ] ) ?? undefined
		)
	) {
		return [];
	}
	const name = { id: 'letter-morph', label: type.title };
	const apply = () =>
		registry
			.dispatch( blockEditorStore )
			.replaceBlocks(
				clientIds,
				switchToBlockType( blocks, MORPH ) ?? blocks
			);
	return [
		{
			...name,
			keywords: _x(
				'morph, rotate, rotating text, change, changing words, swap',
				'search terms',
				'letterplay'
			),
			group: 'lettering',
			look: () => ( {
				...name,
				sample: { effect: 'scatter-loop', unit: 'chars' },
				tracks: () => [],
				apply,
			} ),
		},
	];
}
