import { Path, SVG } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { registerBlock } from '../../editor-ui/register-block';
import type { SplitTextAttributes } from './attributes';
import metadata from './block.json';
import { Edit } from './edit';
import { save } from './save';
import { transforms } from './transforms';
import { variations } from './variations';

registerBlock< SplitTextAttributes >( metadata, {
	icon: (
		<SVG viewBox="0 0 24 24" xmlns="http://www.w3.org/2000/svg">
			<Path
				fillRule="evenodd"
				d="M6.7 8h1.6l4.2 11h-1.7l-1.1-3H5.3l-1.1 3H2.5L6.7 8Zm.8 2.1-1.65 4.4h3.3L7.5 10.1ZM14 4h1.5v4.2a3.75 3.75 0 1 1 0 5.6v.7H14V4Zm4 4.75a2.25 2.25 0 1 0 0 4.5 2.25 2.25 0 0 0 0-4.5ZM14.5 17.5H21V19h-6.5v-1.5Z"
			/>
		</SVG>
	),
	example: {
		attributes: {
			content: __( 'Words that rise to meet you', 'letterplay' ),
		},
	},
	__experimentalLabel: ( { content, metadata: own }, { context } ) =>
		context === 'list-view' ? own?.name || `${ content ?? '' }` : '',
	merge: ( { content }, next ) => ( {
		content: `${ content ?? '' }${ next.content ?? '' }`,
	} ),
	transforms,
	variations,
	edit: Edit,
	save,
} );
