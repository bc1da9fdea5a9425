import {
	BlockControls,
	HeadingLevelDropdown,
	InspectorControls,
	RichText,
	useBlockEditingMode,
	useBlockProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import {
	ToggleControl,
	__experimentalToolsPanelItem as ToolsPanelItem,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	elementProps,
	levelOptionsOf,
	tagOf,
	type SplitTextAttributes,
} from './attributes';

type Props = BlockEditProps< SplitTextAttributes > & {
	mergeBlocks?: ( forward: boolean ) => void;
	onReplace?: ( blocks: unknown[] ) => void;
};

function Controls( { attributes, setAttributes, clientId }: Props ) {
	const dropCapLabel = __( 'Drop cap', 'letterplay' );
	if ( useBlockEditingMode() !== 'default' ) {
		return null;
	}
	return (
		<>
			<BlockControls group="block">
				<HeadingLevelDropdown
					value={ attributes.level }
					options={ levelOptionsOf( attributes ) }
					onChange={ ( level ) => setAttributes( { level } ) }
				/>
			</BlockControls>
			{ attributes.level === 0 && (
				<InspectorControls group="typography">
					<ToolsPanelItem
						label={ dropCapLabel }
						panelId={ clientId }
						hasValue={ () => attributes.dropCap }
						onDeselect={ () => setAttributes( { dropCap: false } ) }
						resetAllFilter={ () => ( { dropCap: false } ) }
					>
						<ToggleControl
							__nextHasNoMarginBottom
							label={ dropCapLabel }
							checked={ attributes.dropCap }
							onChange={ ( dropCap ) =>
								setAttributes( { dropCap } )
							}
						/>
					</ToolsPanelItem>
				</InspectorControls>
			) }
		</>
	);
}

export function Edit( props: Props ) {
	const { attributes, setAttributes, mergeBlocks, onReplace } = props;
	const { className = '', dir } = elementProps( attributes );
	const blockProps: object = useBlockProps( {
		// Core's Paragraph does not save this class either, and gets it at render.
		className:
			attributes.level === 0
				? `wp-block-paragraph ${ className }`
				: className,
		dir,
	} );
	return (
		<>
			{ props.isSelected && <Controls { ...props } /> }
			<RichText
				{ ...blockProps }
				identifier="content"
				tagName={ tagOf( attributes ) }
				value={ attributes.content }
				onChange={ ( content ) => setAttributes( { content } ) }
				onMerge={ mergeBlocks }
				onReplace={ onReplace }
				onRemove={ () => onReplace?.( [] ) }
				placeholder={
					attributes.placeholder ||
					__( 'Write something that moves…', 'letterplay' )
				}
			/>
		</>
	);
}
