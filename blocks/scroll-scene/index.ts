import { createBlock, type Block } from '@wordpress/blocks';
import { registerBlock } from '../../editor-ui/register-block';
import metadata from './block.json';
import { Edit } from './edit';
import { icons } from './icons';
import { save } from './save';
import { variations } from './variations';

registerBlock( metadata, {
	icon: icons.pin,
	variations,
	transforms: {
		from: [
			{
				type: 'block',
				blocks: [ 'core/group' ],
				transform: (
					{ align, anchor }: Record< string, unknown >,
					innerBlocks: Block[]
				) =>
					createBlock(
						metadata.name,
						{ align, anchor, layout: { type: 'constrained' } },
						innerBlocks
					),
			},
		],
		ungroup: ( _: unknown, innerBlocks: Block[] ) => innerBlocks,
	},
	edit: Edit,
	save,
} );
