import { speak } from '@wordpress/a11y';
import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { create, slice, toHTMLString } from '@wordpress/rich-text';
import { textOf } from './attributes';

interface Caret {
	clientId?: string;
	attributeKey?: string;
	offset?: number;
}

/** The part of the block editor's store that its published types describe wrongly. */
interface Selectors {
	getSelectionStart: () => Caret;
	getSelectionEnd: () => Caret;
}
interface Actions {
	selectionChange: (
		clientId: string,
		key: string,
		start: number,
		end: number
	) => void;
	__unstableMarkLastChangeAsPersistent: () => void;
}

export const identifierOf = ( index: number ) => `phrases.${ index }`;

export type Phrases = ReturnType< typeof usePhrases >;

/** The list as it is edited, with at least one row, and every change to it. Each puts the caret where the work goes on. */
export function usePhrases(
	clientId: string,
	stored: string[],
	onChange: ( phrases: string[] ) => void
) {
	const registry = useRegistry();
	const list = stored.length ? stored : [ '' ];
	const key = useSelect(
		( select ) => {
			const caret = (
				select( blockEditorStore ) as unknown as Selectors
			 ).getSelectionStart();
			return caret.clientId === clientId ? caret.attributeKey : undefined;
		},
		[ clientId ]
	);
	const active = Math.max(
		0,
		list.findIndex( ( _, index ) => identifierOf( index ) === key )
	);

	const commit = ( next: string[], index: number, offset?: number ) => {
		const actions = registry.dispatch(
			blockEditorStore
		) as unknown as Actions;
		const caret = offset ?? textOf( next[ index ] ?? '' ).length;
		// Or undo would take this and the typing before it as one step.
		actions.__unstableMarkLastChangeAsPersistent();
		registry.batch( () => {
			onChange( next );
			actions.selectionChange(
				clientId,
				identifierOf( index ),
				caret,
				caret
			);
		} );
	};

	return {
		list,
		/** The phrase with the caret, or else the first. */
		active,
		edit: ( index: number, html: string ) =>
			onChange( list.with( index, html ) ),
		add: ( index: number ) =>
			commit( list.toSpliced( index, 0, '' ), index ),
		remove: ( index: number ) =>
			commit( list.toSpliced( index, 1 ), Math.max( 0, index - 1 ) ),
		replace: ( index: number, phrases: string[] ) =>
			commit( list.toSpliced( index, 1, ...phrases ), index ),
		move( from: number, to: number ) {
			if ( to === from || ! ( to in list ) ) {
				return;
			}
			commit(
				list.toSpliced( from, 1 ).toSpliced( to, 0, list[ from ] ),
				to
			);
			speak(
				sprintf(
					/* translators: 1: The phrase's new position. 2: The number of phrases. */
					__(
						'Phrase moved to position %1$d of %2$d.',
						'letterplay'
					),
					to + 1,
					list.length
				)
			);
		},
		/** Joins a phrase to the one after it. */
		join( index: number ) {
			if ( index in list && index + 1 in list ) {
				commit(
					list.toSpliced(
						index,
						2,
						list[ index ] + list[ index + 1 ]
					),
					index,
					textOf( list[ index ] ).length
				);
			}
		},
		/** Puts lines in place of the selection, starting a phrase at each line end. */
		insertLines( lines: string[] ) {
			const selectors = registry.select(
				blockEditorStore
			) as unknown as Selectors;
			const value = create( { html: list[ active ] } );
			const { length } = value.text;
			const start = selectors.getSelectionStart().offset ?? length;
			const end = selectors.getSelectionEnd().offset ?? length;
			const last = lines.length - 1;
			const added = [ ...lines ];
			added[ 0 ] =
				toHTMLString( { value: slice( value, 0, start ) } ) +
				added[ 0 ];
			const caret = textOf( added[ last ] ).length;
			added[ last ] += toHTMLString( {
				value: slice( value, end, length ),
			} );
			commit(
				list.toSpliced( active, 1, ...added ),
				active + last,
				caret
			);
		},
	};
}
