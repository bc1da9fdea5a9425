import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { BlockSaveProps } from '@wordpress/blocks';
import { elementProps, tagOf, type SplitTextAttributes } from './attributes';

export function save( { attributes }: BlockSaveProps< SplitTextAttributes > ) {
	const Tag = tagOf( attributes );
	return (
		<Tag { ...useBlockProps.save( elementProps( attributes ) ) }>
			<RichText.Content value={ attributes.content } />
		</Tag>
	);
}
