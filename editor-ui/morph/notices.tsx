import { Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import {
	isTooLong,
	MAX_CHARACTERS,
	MAX_PHRASES,
} from '../../shared-core/src/schema/morph-limits';
import { isBlank, textOf, type MorphAttributes } from './attributes';

/** Why the block will crossfade whatever its style, if it will. */
export function limitMessage( {
	phrases,
	before,
	after,
}: MorphAttributes ): string | undefined {
	const filled = phrases.filter( ( phrase ) => ! isBlank( phrase ) );
	if ( filled.length > MAX_PHRASES ) {
		return sprintf(
			/* translators: %d: The greatest number of phrases. */
			__(
				'With more than %d phrases, this block crossfades instead of moving each letter. Every phrase is kept.',
				'letterplay'
			),
			MAX_PHRASES
		);
	}
	if (
		[ before, ...filled, after ].some( ( part ) =>
			isTooLong( textOf( part ) )
		)
	) {
		return sprintf(
			/* translators: %d: The greatest number of characters in a phrase. */
			__(
				'A phrase has more than %d characters, so this block crossfades instead of moving each letter. All the text is kept. “Cut into phrases”, in the Phrases menu, can shorten it.',
				'letterplay'
			),
			MAX_CHARACTERS
		);
	}
}

export function PhraseNotice( {
	attributes,
	canPlay,
}: {
	attributes: MorphAttributes;
	canPlay: boolean;
} ) {
	const message = canPlay
		? limitMessage( attributes )
		: __(
				'Write two or more phrases to see them morph. Enter starts the next one.',
				'letterplay'
			);
	return (
		message && (
			<Notice
				className="letterplay-notice"
				status={ canPlay ? 'warning' : 'info' }
				isDismissible={ false }
			>
				{ message }
			</Notice>
		)
	);
}
