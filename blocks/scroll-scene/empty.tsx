import {
	ButtonBlockAppender,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { createBlocksFromInnerBlocksTemplate } from '@wordpress/blocks';
import { Button, Flex, Placeholder } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { SceneOptions } from '../../shared-core/src/schema/scene';
import { icons } from './icons';
import { starts } from './starts';

interface Props {
	clientId: string;
	options: SceneOptions;
	setAttributes: ( patch: SceneOptions ) => void;
}

export function Empty( {
	clientId,
	options: { mode = 'pin' },
	setAttributes,
}: Props ) {
	const registry = useRegistry();
	const begin = ( { options, blocks }: ( typeof starts.pin )[ number ] ) =>
		registry.batch( () => {
			setAttributes( options );
			registry
				.dispatch( blockEditorStore )
				.replaceInnerBlocks(
					clientId,
					createBlocksFromInnerBlocksTemplate( blocks ),
					true
				);
		} );
	return (
		<Placeholder
			isColumnLayout
			icon={ icons[ mode ] }
			label={ __( 'Scroll Scene', 'letterplay' ) }
			instructions={ __(
				'Choose a start, or add any blocks. Visitors see nothing of an empty scene.',
				'letterplay'
			) }
		>
			<Flex justify="start" wrap>
				{ starts[ mode ].map( ( start ) => (
					<Button
						__next40pxDefaultSize
						key={ start.label }
						variant="secondary"
						onClick={ () => begin( start ) }
					>
						{ start.label }
					</Button>
				) ) }
			</Flex>
			<ButtonBlockAppender rootClientId={ clientId } />
		</Placeholder>
	);
}
