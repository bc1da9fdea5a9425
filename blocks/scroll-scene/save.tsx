import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import type { BlockSaveProps } from '@wordpress/blocks';
import type { SceneOptions } from '../../shared-core/src/schema/scene';

export type Attributes = SceneOptions & { layout?: { type?: string } };

export function save( { attributes }: BlockSaveProps< Attributes > ) {
	// Core adds these at render, but only while the plugin is on.
	const layout =
		attributes.layout?.type === 'constrained'
			? 'is-layout-constrained has-global-padding'
			: 'is-layout-flow';
	return (
		<div { ...useBlockProps.save() }>
			<div className="letterplay-scene__stage">
				<div
					{ ...useInnerBlocksProps.save( {
						className: `letterplay-scene__content ${ layout }`,
					} ) }
				/>
			</div>
		</div>
	);
}
