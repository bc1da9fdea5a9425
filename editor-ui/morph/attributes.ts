import { create } from '@wordpress/rich-text';

export type MorphAttributes = {
	/** Inline HTML, like the two below. */
	phrases: string[];
	before: string;
	after: string;
	/** A heading level, or 0 for a paragraph. */
	level: number;
	options?: Record< string, unknown >;
	metadata?: { bindings?: Partial< Record< string, { source?: string } > > };
};

const UNSPACED =
	/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u303f\u30fc\uff01-\uff5e]/u;

export const textOf = ( html: string ): string => create( { html } ).text;

export const isBlank = ( html: string ): boolean => ! textOf( html ).trim();

/** Whether a character belongs to a script that puts no spaces between words. */
const isUnspaced = ( character = '' ): boolean => UNSPACED.test( character );

/**
 * What goes between the fixed text and the phrase: a space, unless the fixed
 * text's script or punctuation wants none. Saved posts depend on these rules.
 */
export function gapsOf( { before, after }: MorphAttributes ) {
	const last = [ ...textOf( before ) ].at( -1 ) ?? '(';
	const [ first = ')' ] = textOf( after );
	return {
		before:
			/[([{“‘„¿¡#@/'’-]/.test( last ) || isUnspaced( last ) ? '' : ' ',
		after:
			/[)\]}”’'.,;:!?…%/،؛؟।-]/.test( first ) || isUnspaced( first )
				? ''
				: ' ',
	};
}
