import { cloneBlock, createBlock, type Block } from '@wordpress/blocks';
import metadata from './block.json';

function wrap( blocks: Block[] ) {
	// As wide as its widest block, so that wrapping moves nothing.
	const align = [ 'full', 'wide' ].find( ( width ) =>
		blocks.some( ( { attributes } ) => attributes.align === width )
	);
	return createBlock(
		metadata.name,
		align ? { align, layout: { type: 'constrained' } } : {},
		blocks.map( ( block ) => cloneBlock( block ) )
	);
}

export const transforms = {
	from: [
		{
			type: 'block',
			blocks: [ '*' ],
			isMultiBlock: true,
			isMatch: ( _attributes: unknown, blocks: Block[] ) =>
				blocks.length > 1 || blocks[ 0 ].name !== metadata.name,
			__experimentalConvert: wrap,
		},
	],
	ungroup: ( _attributes: unknown, innerBlocks: Block[] ) => innerBlocks,
};
