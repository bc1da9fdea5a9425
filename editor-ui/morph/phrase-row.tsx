import { RichText } from '@wordpress/block-editor';
import { pasteHandler } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall, dragHandle } from '@wordpress/icons';
import type { ClipboardEvent, HTMLAttributes, KeyboardEvent } from 'react';
import { playIcon } from './icons';
import { isEnter, isOwnKey } from './keys';
import { pastedLines } from './pasted-lines';
import { identifierOf, type Phrases } from './use-phrases';

interface Props {
	phrases: Phrases;
	index: number;
	/** Without it the row is just its text. */
	tools?: {
		className: string;
		grip: HTMLAttributes< HTMLElement >;
		onPreview?: () => void;
	};
	/** Enter was pressed in an empty last phrase. */
	onLeave: () => void;
	/** Backspace was pressed in the only phrase, and it is empty. */
	onEmptied: () => void;
}

const STEPS: Partial< Record< string, number > > = {
	ArrowUp: -1,
	ArrowDown: 1,
};

function placeholderOf( index: number ) {
	return index
		? __( 'Next phrase…', 'letterplay' )
		: __( 'Write a phrase, then press Enter…', 'letterplay' );
}

export function PhraseRow( {
	phrases,
	index,
	tools,
	onLeave,
	onEmptied,
}: Props ) {
	const { list } = phrases;

	function onKeyDown( event: KeyboardEvent ) {
		const step = event.altKey && ! event.shiftKey && STEPS[ event.key ];
		if ( ! ( step || isEnter( event ) ) || ! isOwnKey( event ) ) {
			return;
		}
		event.preventDefault();
		if ( step ) {
			phrases.move( index, index + step );
		} else if ( index && index === list.length - 1 && ! list[ index ] ) {
			phrases.remove( index );
			onLeave();
		} else {
			phrases.insertLines( [ '', '' ] );
		}
	}

	function onPaste( event: ClipboardEvent ) {
		if ( ! event.currentTarget.contains( event.target as Node ) ) {
			return;
		}
		const text = event.clipboardData.getData( 'text/plain' );
		const HTML = event.clipboardData.getData( 'text/html' );
		const cleaned = HTML && pasteHandler( { HTML, mode: 'INLINE' } );
		const lines = pastedLines(
			text,
			typeof cleaned === 'string' ? cleaned : ''
		);
		if ( lines.length > 1 ) {
			event.preventDefault();
			phrases.insertLines( lines );
		}
	}

	function onMerge( forward: boolean ) {
		if ( list.length === 1 && ! list[ 0 ] ) {
			onEmptied();
		} else {
			phrases.join( forward ? index : index - 1 );
		}
	}

	return (
		<span className={ `letterplay-phrase ${ tools?.className ?? '' }` }>
			<span
				className="letterplay-phrase__text"
				onKeyDownCapture={ onKeyDown }
				onPasteCapture={ onPaste }
			>
				<RichText
					identifier={ identifierOf( index ) }
					tagName="span"
					aria-label={ sprintf(
						/* translators: %d: The phrase's position in the list. */
						__( 'Phrase %d', 'letterplay' ),
						index + 1
					) }
					placeholder={ placeholderOf( index ) }
					value={ list[ index ] }
					onChange={ ( html ) => phrases.edit( index, html ) }
					onMerge={ onMerge }
				/>
			</span>
			{ tools && list.length > 1 && (
				<span className="letterplay-phrase__tools">
					<Button
						{ ...tools.grip }
						className="letterplay-phrase__grip"
						size="small"
						tabIndex={ -1 }
						icon={ dragHandle }
						label={ __( 'Drag to reorder', 'letterplay' ) }
					/>
					<Button
						size="small"
						icon={ playIcon }
						label={ __( 'Preview this transition', 'letterplay' ) }
						accessibleWhenDisabled
						disabled={ ! tools.onPreview }
						onClick={ tools.onPreview }
					/>
					<Button
						size="small"
						icon={ closeSmall }
						label={ __( 'Remove phrase', 'letterplay' ) }
						onClick={ () => phrases.remove( index ) }
					/>
				</span>
			) }
		</span>
	);
}
