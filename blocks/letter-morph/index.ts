import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { MorphAttributes } from '../../editor-ui/morph/attributes';
import { morphIcon } from '../../editor-ui/morph/icons';
import { registerBlock } from '../../editor-ui/register-block';
import metadata from './block.json';
import { Edit } from './edit';
import { save } from './save';
import { fromSaved } from './saved-text';
import { transforms } from './transforms';

addFilter(
	'blocks.getBlockAttributes',
	'letterplay/letter-morph',
	( attributes: object, type: { name: string }, html: string | Element ) =>
		type?.name === metadata.name
			? {
					...attributes,
					...fromSaved(
						typeof html === 'string' ? html : html.innerHTML
					),
				}
			: attributes
);

registerBlock< MorphAttributes >( metadata, {
	icon: morphIcon,
	example: {
		attributes: {
			before: __( 'We build', 'letterplay' ),
			phrases: [
				__( 'sites', 'letterplay' ),
				__( 'stores', 'letterplay' ),
				__( 'stories', 'letterplay' ),
			].map( ( phrase ) => `<em>${ phrase }</em>` ),
			after: __( 'that last', 'letterplay' ),
		},
	},
	transforms,
	edit: Edit,
	save,
} );
