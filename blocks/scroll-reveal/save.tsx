import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';

export const save = () => (
	<div { ...useInnerBlocksProps.save( useBlockProps.save() ) } />
);
