import {
	BlockControls,
	HeadingLevelDropdown,
	useBlockEditingMode,
	useBlockProps,
} from '@wordpress/block-editor';
import {
	createBlock,
	getDefaultBlockName,
	type BlockEditProps,
} from '@wordpress/blocks';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import type { MorphAttributes } from '../../editor-ui/morph/attributes';
import { hasBoundPhrases, useReadable } from '../../editor-ui/morph/bound-text';
import { limitMessage } from '../../editor-ui/morph/notices';
import { Sentence } from '../../editor-ui/morph/sentence';
import { Settings } from '../../editor-ui/morph/settings';
import { SettingsPlace } from '../../editor-ui/morph/settings-place';
import { Toolbar } from '../../editor-ui/morph/toolbar';
import { identifierOf, usePhrases } from '../../editor-ui/morph/use-phrases';
import { usePreview } from '../../editor-ui/morph/use-preview';
import { elementOf, LEVELS } from './element';

type Props = BlockEditProps< MorphAttributes > & {
	insertBlocksAfter?: ( block: unknown ) => void;
	onReplace?: ( blocks: unknown[] ) => void;
};

export function Edit( {
	attributes: given,
	setAttributes,
	clientId,
	isSelected,
	insertBlocksAfter,
	onReplace,
}: Props ) {
	const attributes = useReadable( given );
	const { Tag, className, level } = elementOf( attributes.level );
	const blockProps = useBlockProps( {
		// Core's Paragraph does not save this class either, and gets it at render.
		className: className ?? 'wp-block-paragraph',
	} );
	const mode = useBlockEditingMode();
	const preview = usePreview( attributes );
	const phrases = usePhrases( clientId, attributes.phrases, ( next ) =>
		setAttributes( { phrases: next } )
	);
	const hasFixedText = !! ( attributes.before || attributes.after );
	const [ wantsFixedText, setWantsFixedText ] = useState( hasFixedText );
	const showsFixedText = hasFixedText || wantsFixedText;
	const { selectionChange } = useDispatch( 'core/block-editor' );
	const showFixedText = () => {
		setWantsFixedText( true );
		selectionChange( clientId, 'before', 0, 0 );
	};
	const warning = isSelected && limitMessage( attributes );

	return (
		<>
			{ isSelected && mode === 'default' && (
				<BlockControls group="block">
					<HeadingLevelDropdown
						value={ level }
						options={ LEVELS }
						onChange={ ( next ) =>
							setAttributes( { level: next } )
						}
					/>
				</BlockControls>
			) }
			{ isSelected && (
				<>
					<Toolbar
						phrases={ phrases }
						preview={ preview }
						canEditPhrases={ ! hasBoundPhrases( attributes ) }
						showsFixedText={ showsFixedText }
						onShowFixedText={ showFixedText }
					/>
					<SettingsPlace clientId={ clientId }>
						<Settings
							attributes={ attributes }
							onChange={ ( options ) =>
								setAttributes( { options } )
							}
							preview={ preview }
							active={ phrases.active }
						/>
					</SettingsPlace>
				</>
			) }
			<Tag { ...blockProps }>
				<span
					className={ `letterplay-morph-edit${
						preview.isPlaying ? ' is-playing' : ''
					}` }
					onPointerDownCapture={ preview.stop }
					onKeyDownCapture={ preview.stop }
				>
					<Sentence
						attributes={ attributes }
						setAttributes={ setAttributes }
						phrases={ phrases }
						isOpen={ isSelected }
						showsFixedText={ showsFixedText }
						onPreview={ preview.canPlay ? preview.play : undefined }
						onEnterPhrases={ () =>
							selectionChange( clientId, identifierOf( 0 ), 0, 0 )
						}
						onLeave={ () =>
							insertBlocksAfter?.(
								createBlock(
									getDefaultBlockName() ?? 'core/paragraph'
								)
							)
						}
						onEmptied={ () => hasFixedText || onReplace?.( [] ) }
					/>
					<span
						ref={ preview.ref }
						className="letterplay-morph-edit__preview"
						aria-hidden
					/>
					{ warning && (
						<span className="letterplay-morph-edit__warning">
							{ warning }
						</span>
					) }
				</span>
			</Tag>
		</>
	);
}
