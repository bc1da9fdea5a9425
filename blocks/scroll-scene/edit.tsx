import {
	InspectorControls,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useMemo } from '@wordpress/element';
import type { ComponentType, CSSProperties } from 'react';
import { hasParts } from '../../editor-ui/scene/notices';
import { SceneSettings } from '../../editor-ui/scene/settings';
import { useSceneFacts } from '../../editor-ui/scene/use-scene';
import { SCENE_ATTRIBUTE } from '../../shared-core/src/drivers/scene-channel';
import {
	sceneLength,
	sceneWords,
} from '../../shared-core/src/runtime/scene/markup';
import { LENGTH } from '../../shared-core/src/runtime/scene/names';
import { plainStyles } from '../../shared-core/src/runtime/scene/styles';
import { clean } from '../../shared-core/src/schema/clean';
import { sceneFields } from '../../shared-core/src/schema/scene';
import { AddPart } from './add-part';
import { Empty } from './empty';
import type { Attributes } from './save';

/** An appender among the parts would be laid out as one of them. The published types leave out `false`. */
const NO_APPENDER = false as unknown as ComponentType;

/** The content is laid out as it is for a visitor who has turned motion off. */
export function Edit( {
	attributes,
	setAttributes,
	clientId,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const options = useMemo(
		() => clean( sceneFields, attributes ),
		[ attributes ]
	);
	const facts = useSceneFacts( clientId );
	const isEmpty = facts.count === 0;
	const blockProps = useBlockProps( {
		[ SCENE_ATTRIBUTE ]: sceneWords( options ),
		style: {
			[ LENGTH ]: sceneLength( options, facts.count ),
		} as CSSProperties,
	} );
	const contentProps = useInnerBlocksProps(
		{ className: 'letterplay-scene__content' },
		{
			orientation:
				options.mode === 'horizontal' ? 'horizontal' : 'vertical',
			renderAppender:
				isEmpty || hasParts( options ) ? NO_APPENDER : undefined,
		}
	);
	return (
		<>
			{ isSelected && (
				<InspectorControls>
					<SceneSettings
						clientId={ clientId }
						options={ options }
						facts={ facts }
						onChange={ setAttributes }
					/>
				</InspectorControls>
			) }
			{ ! isEmpty && hasParts( options ) && (
				<AddPart clientId={ clientId } options={ options } />
			) }
			<div { ...blockProps }>
				<div className="letterplay-scene__stage">
					<div { ...contentProps } />
				</div>
				{ isEmpty && (
					<Empty
						clientId={ clientId }
						options={ options }
						setAttributes={ setAttributes }
					/>
				) }
				<style>{ plainStyles }</style>
			</div>
		</>
	);
}
