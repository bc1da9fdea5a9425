import { __ } from '@wordpress/i18n';
import { registerFormatType } from '@wordpress/rich-text';
import { Edit } from '../../editor-ui/morph/inline/edit';
import {
	ATTRIBUTES,
	CLASS_NAME,
	FORMAT,
} from '../../editor-ui/morph/inline/stored';

const format = {
	title: __( 'Morph', 'letterplay' ),
	tagName: 'span',
	className: CLASS_NAME,
	attributes: ATTRIBUTES,
	interactive: false,
	object: false,
	edit: Edit,
};

registerFormatType( FORMAT, format );
