import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';

/** With the plugin off, core's class leaves a row that wraps. */
export const save = () => (
	<div
		{ ...useInnerBlocksProps.save(
			useBlockProps.save( { className: 'is-layout-flex' } )
		) }
	/>
);
