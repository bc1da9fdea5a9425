import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { traitsOf, type Trigger } from '../../shared-core/src/schema/triggers';
import { Select } from '../controls/choice';
import type { OptionProps } from '../options/option';
import { canAnimate } from '../page/abilities';
import { blockLabel, readBlocks, type PageBlock } from '../page/blocks';
import { sourceOf } from '../page/source';
import { claimId } from '../page/write';

interface Props extends OptionProps {
	block: PageBlock;
	isFirstLayer: boolean;
}

const LABELS: Partial< Record< Trigger, string > > = {
	scroll: __( 'Block to follow', 'letterplay' ),
	hover: __( 'Card', 'letterplay' ),
	press: __( 'Block to press', 'letterplay' ),
	focus: __( 'Block to focus', 'letterplay' ),
	click: __( 'Block to click', 'letterplay' ),
};

/** Picks the block that a layer waits for, and gives that block an id. */
export function SourceControl( {
	block,
	isFirstLayer,
	layer,
	onChange,
}: Props ) {
	const registry = useRegistry();
	const { source, trigger } = layer.values;
	const isByHand = ! traitsOf( trigger ).follows;
	const { chosen, others } = useMemo( () => {
		const blocks = readBlocks( registry );
		const named = sourceOf( blocks, block.clientId, source );
		const canLead = ( { clientId, id, animations }: PageBlock ) =>
			clientId !== block.clientId &&
			( isByHand || animations.length > 0 ) &&
			( id || canAnimate( registry.select, clientId ) );
		// The blocks around it come first, from the nearest, since one of them is likely meant.
		const around: string[] = isByHand
			? registry
					.select( blockEditorStore )
					.getBlockParents( block.clientId )
			: [];
		const depthOf = ( { clientId }: PageBlock ) =>
			around.indexOf( clientId );
		return {
			chosen: named?.clientId,
			others: Object.fromEntries(
				blocks
					.filter( ( other ) => other === named || canLead( other ) )
					.sort( ( a, b ) => depthOf( b ) - depthOf( a ) )
					.map( ( other ) => [ other.clientId, blockLabel( other ) ] )
			),
		};
	}, [ registry, block, source, isByHand ] );

	const before = isFirstLayer
		? __( 'Choose a block…', 'letterplay' )
		: __( 'The layer before this', 'letterplay' );
	return (
		<Select< string >
			label={
				LABELS[ trigger ] ?? __( 'Animation to follow', 'letterplay' )
			}
			help={
				isFirstLayer && ! isByHand && ! source
					? __(
							'Until you choose, it plays when it comes into view.',
							'letterplay'
						)
					: undefined
			}
			choices={ {
				none: isByHand ? __( 'This block', 'letterplay' ) : before,
				missing:
					source && ! chosen
						? __( 'A block that is not here', 'letterplay' )
						: undefined,
				...others,
			} }
			value={ source ? ( chosen ?? 'missing' ) : 'none' }
			onChange={ ( clientId ) =>
				// As one change, so that one undo takes back both.
				registry.batch( () =>
					onChange( {
						source:
							clientId in others
								? claimId( registry, clientId, block.clientId )
								: undefined,
					} )
				)
			}
		/>
	);
}
