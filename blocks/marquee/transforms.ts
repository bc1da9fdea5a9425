import { createBlock, type Block } from '@wordpress/blocks';
import { itemsOf, standalone } from '../../editor-ui/page/items';
import metadata from './block.json';

export const transforms = {
	from: [
		{
			type: 'block',
			blocks: [ '*' ],
			isMultiBlock: true,
			isMatch: ( _attributes: unknown, blocks: Block[] ) =>
				blocks.every( ( { name } ) => name !== metadata.name ),
			__experimentalConvert: ( blocks: Block[] ) =>
				createBlock(
					metadata.name,
					{ align: blocks[ 0 ].attributes.align },
					itemsOf( blocks, metadata.name ).map( standalone )
				),
		},
	],
	ungroup: ( _attributes: unknown, innerBlocks: Block[] ) => innerBlocks,
};
