import { Path, SVG } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { registerBlock } from '../../editor-ui/register-block';
import metadata from './block.json';
import { Edit } from './edit';
import { save } from './save';
import { transforms } from './transforms';

registerBlock( metadata, {
	icon: (
		<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
			<Path
				fillRule="evenodd"
				d="M6 4h12a2 2 0 0 1 2 2v5a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2Zm0 1.5a.5.5 0 0 0-.5.5v5a.5.5 0 0 0 .5.5h12a.5.5 0 0 0 .5-.5V6a.5.5 0 0 0-.5-.5H6Zm6 9.4 4.5 4.1-1 1.1-3.5-3.2-3.5 3.2-1-1.1 4.5-4.1Z"
			/>
		</SVG>
	),
	example: {
		innerBlocks: [
			{
				name: 'core/heading',
				attributes: { content: __( 'Worth the scroll', 'letterplay' ) },
			},
			{
				name: 'core/paragraph',
				attributes: {
					content: __(
						'Whatever you put here glides in as visitors reach it.',
						'letterplay'
					),
				},
			},
		],
	},
	transforms,
	edit: Edit,
	save,
} );
