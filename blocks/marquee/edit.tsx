import {
	BlockControls,
	InspectorControls,
	store as blockEditorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { ToolbarButton } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { MarqueePreview, windowProps } from '../../editor-ui/marquee/preview';
import { MarqueeSettingsPanel } from '../../editor-ui/marquee/settings';
import { isUpright } from '../../shared-core/src/runtime/marquee/axis';
import {
	resolveMarquee,
	type MarqueeOptions,
} from '../../shared-core/src/schema/marquee';
import metadata from './block.json';
import { Empty } from './empty';

const Nothing = () => null;

export function Edit( {
	attributes: { options },
	setAttributes,
	clientId,
	isSelected,
}: BlockEditProps< { options?: MarqueeOptions } > ) {
	const { isEmpty, isNested } = useSelect(
		( select ) => {
			const { getBlockCount, getBlockParentsByBlockName } =
				select( blockEditorStore );
			return {
				isEmpty: getBlockCount( clientId ) === 0,
				isNested:
					getBlockParentsByBlockName( clientId, metadata.name )
						.length > 0,
			};
		},
		[ clientId ]
	);
	const settings = useMemo( () => resolveMarquee( options ), [ options ] );
	const still = useRef< HTMLDivElement >( null );
	const [ wantsPreview, setWantsPreview ] = useState( false );
	if ( wantsPreview && ! isSelected ) {
		setWantsPreview( false );
	}
	const canPreview = ! isEmpty && ! isNested;
	const isPreviewing = wantsPreview && canPreview;

	const trackProps = useInnerBlocksProps(
		{ className: 'letterplay-marquee__track' },
		{
			orientation: isUpright( settings ) ? 'vertical' : 'horizontal',
			renderAppender: isEmpty ? Nothing : undefined,
		}
	);

	function change( changes: MarqueeOptions ) {
		setAttributes( { options: { ...options, ...changes } } );
		setWantsPreview( true );
	}

	return (
		<>
			{ canPreview && (
				<BlockControls group="other">
					<ToolbarButton
						onClick={ () => setWantsPreview( ! isPreviewing ) }
					>
						{ isPreviewing
							? __( 'Edit items', 'letterplay' )
							: __( 'Preview', 'letterplay' ) }
					</ToolbarButton>
				</BlockControls>
			) }
			<InspectorControls>
				<MarqueeSettingsPanel
					settings={ settings }
					isNested={ isNested }
					onChange={ change }
				/>
			</InspectorControls>
			<div { ...useBlockProps() }>
				{ isEmpty && <Empty clientId={ clientId } /> }
				<div
					{ ...windowProps( settings ) }
					ref={ still }
					hidden={ isPreviewing || isEmpty }
				>
					<div { ...trackProps } />
				</div>
				{ isPreviewing && (
					<MarqueePreview
						source={ still }
						settings={ settings }
						onStop={ () => setWantsPreview( false ) }
					/>
				) }
			</div>
		</>
	);
}
