import { createBlock, type Block } from '@wordpress/blocks';
import { givesWay, standalone } from '../../editor-ui/page/items';
import metadata from './block.json';

/** Several blocks become cards, a row becomes panels, and a plain Group is pinned. */
function toScene( blocks: Block[] ): Block {
	const [ first ] = blocks;
	const { align, anchor } = first.attributes;
	const scene = ( attributes: object, parts: Block[] ) =>
		createBlock(
			metadata.name,
			{ align, layout: { type: 'constrained' }, ...attributes },
			parts.map( standalone )
		);
	if ( blocks.length > 1 ) {
		return scene( { mode: 'stack' }, blocks );
	}
	return scene(
		givesWay( first, metadata.name )
			? { anchor, mode: 'horizontal', align: 'full' }
			: { anchor },
		first.innerBlocks
	);
}

export const transforms = {
	from: [
		{
			type: 'block',
			blocks: [ 'core/group', 'core/columns' ],
			isMultiBlock: true,
			__experimentalConvert: toScene,
		},
	],
	ungroup: ( _attributes: unknown, innerBlocks: Block[] ) => innerBlocks,
};
