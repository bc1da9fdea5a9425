import { Button, Flex, Popover, TextareaControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import {
	applyFormat,
	removeFormat,
	type RichTextValue,
} from '@wordpress/rich-text';
import { OptionPanels } from '../settings';
import { morphAt, type Extent } from './extent';
import { sentenceParts } from './sentence-parts';
import {
	FORMAT,
	readMorph,
	withoutBlanks,
	writeMorph,
	type InlineMorph,
} from './stored';
import { useInlinePreview } from './use-inline-preview';

interface Props {
	value: RichTextValue;
	/** Where its first phrase is in the text. */
	extent: Extent;
	editable: HTMLElement | null;
	onChange: ( value: RichTextValue ) => void;
	onClose: () => void;
}

/** Edits one inline morph. Each change is written to the text at once, and with no other phrase there is no morph. */
export function EditorPopover( {
	value,
	extent,
	editable,
	onChange,
	onClose,
}: Props ) {
	const [ start, end ] = extent;
	// Kept here as typed, since what is stored has no blank line to go on typing in.
	const [ morph, setMorph ] = useState( () =>
		readMorph( morphAt( value, start )?.attributes ?? {} )
	);
	const others = withoutBlanks( morph.others );
	const plain = removeFormat( value, FORMAT, start, end );
	const parts = sentenceParts( plain, extent, { ...morph, others } );
	const preview = useInlinePreview( editable, parts );
	const [ showsSettings, setShowsSettings ] = useState( false );

	function change( next: InlineMorph ) {
		const format = { type: FORMAT, attributes: writeMorph( next ) };
		setMorph( next );
		onChange(
			format.attributes.phrases
				? applyFormat( plain, format, start, end )
				: plain
		);
	}
	function remove() {
		onChange( plain );
		onClose();
	}

	return (
		<Popover
			anchor={ editable }
			placement="bottom-start"
			offset={ 8 }
			shift
			className="letterplay-inline-morph"
			role="dialog"
			aria-label={ __( 'Morph', 'letterplay' ) }
			onClose={ onClose }
		>
			<div className="letterplay-inline-morph__phrases letterplay-stack">
				<TextareaControl
					__nextHasNoMarginBottom
					label={ __( 'Other phrases', 'letterplay' ) }
					help={ sprintf(
						/* translators: %s: The words that are selected. */
						__(
							'One on each line. “%s” comes first.',
							'letterplay'
						),
						value.text.slice( start, end )
					) }
					rows={ 3 }
					value={ morph.others.join( '\n' ) }
					onChange={ ( lines ) => {
						preview.stop();
						change( { ...morph, others: lines.split( '\n' ) } );
					} }
				/>
				<Flex justify="flex-start" gap={ 1 }>
					<Button
						size="compact"
						variant="secondary"
						accessibleWhenDisabled
						disabled={ ! preview.canPlay }
						onClick={ () =>
							preview.isPlaying ? preview.stop() : preview.play()
						}
					>
						{ preview.isPlaying
							? __( 'Stop', 'letterplay' )
							: __( 'Preview', 'letterplay' ) }
					</Button>
					<Button
						size="compact"
						variant="tertiary"
						aria-expanded={ showsSettings }
						onClick={ () => setShowsSettings( ! showsSettings ) }
					>
						{ __( 'Settings', 'letterplay' ) }
					</Button>
					<Button
						size="compact"
						variant="tertiary"
						isDestructive
						onClick={ remove }
					>
						{ __( 'Remove', 'letterplay' ) }
					</Button>
					<Button
						size="compact"
						variant="primary"
						className="letterplay-inline-morph__done"
						onClick={ onClose }
					>
						{ __( 'Done', 'letterplay' ) }
					</Button>
				</Flex>
			</div>
			{ showsSettings && (
				<div className="letterplay-panel">
					<OptionPanels
						stored={ morph.options }
						onChange={ ( options ) =>
							change( { ...morph, options } )
						}
						preview={ preview }
						active={ 0 }
					/>
				</div>
			) }
		</Popover>
	);
}
