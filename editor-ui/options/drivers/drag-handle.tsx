import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Select } from '../../controls/choice';
import { canAnimate } from '../../page/abilities';
import { blockLabel, readBlock } from '../../page/blocks';
import { claimId } from '../../page/write';
import type { OptionProps } from '../option';
import { useSelectedClientId } from './use-selected';

/** Picks the inner block by which a container is dragged. A block with none inside has no choice to make. */
export function DragHandle( { layer, onChange }: OptionProps ) {
	const registry = useRegistry();
	const clientId = useSelectedClientId();
	const { source } = layer.values;
	const { labels, chosen } = useMemo( () => {
		const ids: string[] = clientId
			? registry
					.select( blockEditorStore )
					.getClientIdsOfDescendants( [ clientId ] )
			: [];
		const inner = ids
			.filter( ( id ) => canAnimate( registry.select, id ) )
			.map( ( id ) => readBlock( registry, id ) );
		return {
			labels: Object.fromEntries(
				inner.map( ( block ) => [
					block.clientId,
					blockLabel( block ),
				] )
			),
			chosen: inner.find( ( { id } ) => source && id === source )
				?.clientId,
		};
	}, [ registry, clientId, source ] );
	if ( ! clientId || Object.keys( labels ).length === 0 ) {
		return null;
	}
	return (
		<Select< string >
			label={ __( 'Handle', 'letterplay' ) }
			choices={ {
				whole: __( 'The whole block', 'letterplay' ),
				...labels,
			} }
			value={ chosen ?? 'whole' }
			onChange={ ( handle ) =>
				// As one change, so that one undo takes back both.
				registry.batch( () =>
					onChange( {
						source:
							handle in labels
								? claimId( registry, handle, clientId )
								: undefined,
					} )
				)
			}
		/>
	);
}
