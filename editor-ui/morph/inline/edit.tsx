import {
	BlockControls,
	RichTextToolbarButton,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { RichTextValue } from '@wordpress/rich-text';
import type { RefObject } from 'react';
import { morphIcon } from '../icons';
import { EditorPopover } from './editor-popover';
import { extentToEdit, morphAt, type Extent } from './extent';
import './style.scss';

interface Props {
	value: RichTextValue;
	contentRef: RefObject< HTMLElement >;
	onChange: ( value: RichTextValue ) => void;
	onFocus: () => void;
}

/** The format's place in the toolbar: among the other formats, and in plain sight while the caret is in a morph. */
export function Edit( { value, contentRef, onChange, onFocus }: Props ) {
	const [ editing, setEditing ] = useState< {
		extent: Extent;
		text: string;
	} >();
	const { name } = useBlockEditContext();
	if ( name === 'letterplay/letter-morph' ) {
		return null;
	}
	const extent = extentToEdit( value );
	const [ start, end ] = extent;
	const isActive = !! morphAt( value, start );
	const open = () => setEditing( { extent, text: value.text } );
	function close() {
		setEditing( undefined );
		onFocus();
	}

	return (
		<>
			<RichTextToolbarButton
				icon={ morphIcon }
				title={ __( 'Morph', 'letterplay' ) }
				isActive={ isActive }
				isDisabled={ start === end }
				onClick={ open }
			/>
			{ isActive && (
				<BlockControls group="other">
					<ToolbarButton
						icon={ morphIcon }
						label={ __( 'Edit morph', 'letterplay' ) }
						aria-haspopup="dialog"
						onClick={ open }
					/>
				</BlockControls>
			) }
			{ /* An undo may change the text, and with it where the phrase is. */ }
			{ editing?.text === value.text && (
				<EditorPopover
					key={ editing.extent.join() }
					value={ value }
					extent={ editing.extent }
					editable={ contentRef.current }
					onChange={ onChange }
					onClose={ close }
				/>
			) }
		</>
	);
}
