import { safeHTML } from '@wordpress/dom';
import { RichText } from '@wordpress/block-editor';
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import { gapsOf, isBlank, type MorphAttributes } from './attributes';
import { hasBoundPhrases } from './bound-text';
import { ButtonSample } from './button-sample';
import { isEnter, isOwnKey } from './keys';
import { PhraseRow } from './phrase-row';
import { useDrag } from './use-drag';
import type { Phrases } from './use-phrases';

interface Props {
	attributes: MorphAttributes;
	setAttributes: ( patch: Partial< MorphAttributes > ) => void;
	phrases: Phrases;
	/** Whether to list every phrase. Otherwise it looks as it will on the page. */
	isOpen: boolean;
	showsFixedText: boolean;
	onPreview?: ( from: number ) => void;
	/** Enter was pressed in the text before them. */
	onEnterPhrases: () => void;
	onLeave: () => void;
	onEmptied: () => void;
}

/** The text as it is edited: the fixed parts, and the phrases in a column between them. */
export function Sentence( {
	attributes,
	setAttributes,
	phrases,
	isOpen,
	showsFixedText,
	onPreview,
	onEnterPhrases,
	...exits
}: Props ) {
	const dragging = useDrag( phrases.move );
	const gaps = gapsOf( attributes );
	const first = phrases.list.findIndex( ( phrase ) => ! isBlank( phrase ) );
	const shown = Math.max( 0, first );
	const rows = isOpen ? [ ...phrases.list.keys() ] : [ shown ];

	const fixed = ( name: 'before' | 'after', placeholder: string ) =>
		( attributes[ name ] || ( isOpen && showsFixedText ) ) && (
			<span
				className={ `letterplay-fixed is-${ name }` }
				onKeyDownCapture={ ( event ) => {
					if ( isEnter( event ) && isOwnKey( event ) ) {
						event.preventDefault();
						( name === 'before'
							? onEnterPhrases
							: exits.onLeave )();
					}
				} }
			>
				<RichText
					identifier={ name }
					tagName="span"
					placeholder={ placeholder }
					value={ attributes[ name ] }
					onChange={ ( html ) => setAttributes( { [ name ]: html } ) }
				/>
			</span>
		);

	return (
		<span className={ `letterplay-sentence${ isOpen ? ' is-open' : '' }` }>
			{ fixed( 'before', __( 'Text before…', 'letterplay' ) ) }
			{ gaps.before }
			{ hasBoundPhrases( attributes ) ? (
				<RichText.Content
					tagName="span"
					value={ safeHTML( phrases.list[ shown ] ) }
				/>
			) : (
				<span className="letterplay-phrases">
					{ rows.map( ( index ) => (
						<PhraseRow
							{ ...exits }
							key={ index }
							phrases={ phrases }
							index={ index }
							tools={
								isOpen
									? {
											...dragging( index ),
											onPreview:
												onPreview &&
												( () => onPreview( index ) ),
										}
									: undefined
							}
						/>
					) ) }
					{ isOpen && (
						<Button
							className="letterplay-phrases__add"
							size="small"
							icon={ plus }
							text={ __( 'Add phrase', 'letterplay' ) }
							onClick={ () => phrases.add( phrases.list.length ) }
						/>
					) }
				</span>
			) }
			{ gaps.after }
			{ fixed( 'after', __( 'Text after…', 'letterplay' ) ) }
			<ButtonSample attributes={ attributes } />
		</span>
	);
}
