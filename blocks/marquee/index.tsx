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
			<Path d="M3 5h18v1.5H3zm0 12.5h18V19H3zM8 8.5l1 1.1-1.7 1.65H12v1.5H7.3L9 14.4l-1 1.1L4.4 12zM14 10h4v4h-4zm5.5 0H21v4h-1.5z" />
		</SVG>
	),
	example: {
		innerBlocks: [
			__( 'Fresh bread', 'letterplay' ),
			__( 'Good coffee', 'letterplay' ),
			__( 'Open daily', 'letterplay' ),
		].map( ( content ) => ( {
			name: 'core/paragraph',
			attributes: { content },
		} ) ),
	},
	transforms,
	edit: Edit,
	save,
} );
