import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { traitsOf } from '../../shared-core/src/schema/triggers';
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

/** Picks the block that a layer waits for, and gives that block an id. */
export function SourceControl( {
	block,
	isFirstLayer,
	layer,
	onChange,
}: Props ) {
	const registry = useRegistry();
	const { source, trigger } = layer.values;
	const isClick = traitsOf( trigger ).plays === 'on-request';
	const { chosen, others } = useMemo( () => {
		const blocks = readBlocks( registry );
		const named = sourceOf( blocks, block.clientId, source );
		const canLead = ( { clientId, id, animations }: PageBlock ) =>
			clientId !== block.clientId &&
			( isClick || animations.length > 0 ) &&
			( id || canAnimate( registry.select, clientId ) );
		return {
			chosen: named?.clientId,
			others: Object.fromEntries(
				blocks
					.filter( ( other ) => other === named || canLead( other ) )
					.map( ( other ) => [ other.clientId, blockLabel( other ) ] )
			),
		};
	}, [ registry, block, source, isClick ] );

	const before = isFirstLayer
		? __( 'Choose a block…', 'letterplay' )
		: __( 'The layer before this', 'letterplay' );
	return (
		<Select< string >
			label={
				isClick
					? __( 'Block to click', 'letterplay' )
					: __( 'Animation to follow', 'letterplay' )
			}
			help={
				isFirstLayer && ! isClick && ! source
					? __(
							'Until you choose, it plays when it comes into view.',
							'letterplay'
						)
					: undefined
			}
			choices={ {
				none: isClick ? __( 'This block', 'letterplay' ) : before,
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
