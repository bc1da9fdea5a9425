import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { BlockSaveProps } from '@wordpress/blocks';

type Attributes = { layout?: { type?: string } };

export function save( { attributes }: BlockSaveProps< Attributes > ) {
	// Core adds these at render, but only while the plugin is on.
	const className =
		attributes.layout?.type === 'constrained'
			? 'is-layout-constrained has-global-padding'
			: 'is-layout-flow';
	return (
		<div
			{ ...useInnerBlocksProps.save(
				useBlockProps.save( { className } )
			) }
		/>
	);
}
