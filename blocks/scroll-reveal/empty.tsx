import { InnerBlocks } from '@wordpress/block-editor';
import { Placeholder } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

export const Empty = () => (
	<Placeholder
		isColumnLayout
		label={ __( 'Scroll Reveal', 'letterplay' ) }
		instructions={ __(
			'Add or drag blocks here. They appear as visitors scroll to them.',
			'letterplay'
		) }
	>
		<InnerBlocks.ButtonBlockAppender />
	</Placeholder>
);
