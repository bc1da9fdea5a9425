import { cloneBlock, createBlock, type Block } from '@wordpress/blocks';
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
					{},
					blocks.map( ( block ) => cloneBlock( block ) )
				),
		},
	],
	ungroup: ( _attributes: unknown, innerBlocks: Block[] ) => innerBlocks,
};
