/** What a marquee or a scene holds when it is made from other blocks. */
import { cloneBlock, createBlock, type Block } from '@wordpress/blocks';
import { asRecord } from '../stored/record';

export const MARQUEE = 'letterplay/marquee';

/** Whether it only lays its items out, which the wrapper will do in its place. A marquee takes a gallery as it is. */
export function givesWay(
	{ name, attributes }: Block,
	wrapper: string
): boolean {
	const { type } = asRecord( attributes.layout );
	return (
		name === 'core/columns' ||
		( name === 'core/gallery' && wrapper !== MARQUEE ) ||
		( name === 'core/group' && ( type === 'flex' || type === 'grid' ) )
	);
}

/** The selected blocks, or the inner blocks of a single one that gives way. */
export const itemsOf = ( blocks: Block[], wrapper: string ): Block[] =>
	blocks.length === 1 && givesWay( blocks[ 0 ], wrapper )
		? blocks[ 0 ].innerBlocks
		: blocks;

/** A copy for the wrapper. A Column cannot stand outside Columns. */
export const standalone = ( block: Block ): Block =>
	block.name === 'core/column'
		? createBlock(
				'core/group',
				block.attributes,
				block.innerBlocks.map( ( inner ) => cloneBlock( inner ) )
			)
		: cloneBlock( block );
