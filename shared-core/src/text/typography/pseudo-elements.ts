import { hasContent, isSameType, standsApart, styleOf } from '../styles';

import { isWebKit } from '../engines';
import { NO_INK, glyphCss, inkCss } from './glyph-styles';
import type { Override, RichJob, RichLook } from './model';
import { addScenery } from './scenery';

/** Gives something that stays in place the ink that it would have inherited. */
export const keptInk = ( style: CSSStyleDeclaration, look: RichLook ) =>
	inkCss( style ) +
	( look.listed ? `color:${ style.color };` : '' ) +
	( style.display === 'inline'
		? ( look.gradient?.css ?? '' ) + ( look.decorations[ 0 ]?.css ?? '' )
		: '' );

const looksSame = ( a: CSSStyleDeclaration, b: CSSStyleDeclaration ) =>
	isSameType( a, b ) && inkCss( a, b ) === '';

/**
 * Generated content cannot be measured, so it stays where it is, visible.
 * Adds the rules for an element's pseudo-elements to its override.
 */
export function inspectPseudoElements(
	job: RichJob,
	override: Override,
	look: RichLook,
	isBox: boolean
) {
	const { element } = override;
	const { style } = look;
	let rules = '';
	let opensWithText = false;
	for ( const pseudo of [ '::before', '::after' ] ) {
		const generated = styleOf( element, pseudo );
		if ( hasContent( generated ) ) {
			const floats = generated.position === 'absolute';
			addScenery(
				job,
				element,
				pseudo,
				pseudo === '::after' && ! floats
			);
			job.anchored ||= floats && ! look.contained;
			opensWithText ||=
				pseudo === '::before' &&
				! floats &&
				/\p{L}/u.test( generated.content );
			rules += `:where(§)${ pseudo }{${ keptInk( generated, look ) }}`;
		}
	}
	if ( style.display.includes( 'list-item' ) ) {
		// A marker cannot be given a fill of its own, only a colour.
		rules += `§{-webkit-text-fill-color:currentcolor!important;color:#0000!important;border-color:${ style.borderColor }}:where(§)::marker{color:${ style.color };text-shadow:${ style.textShadow }}`;
	} else if ( look.listed ) {
		rules += `:where(§){color:${ style.color }}`;
	}
	if ( isBox ) {
		const line = styleOf( element, '::first-line' );
		const letter = styleOf( element, '::first-letter' );
		if ( ! looksSame( line, style ) ) {
			// WebKit reports a first line's `text-transform` but does not apply it.
			look.firstLine = {
				css:
					glyphCss( line, style ) +
					( isWebKit()
						? `text-transform:${ style.textTransform };`
						: '' ),
			};
			rules += `§::first-line{${ NO_INK }}`;
		}
		const blendsIn =
			( looksSame( letter, style ) || looksSame( letter, line ) ) &&
			! standsApart( letter );
		if ( ! opensWithText && ! blendsIn ) {
			job.firstLetters.push( { override, style: letter } );
		}
	}
	override.css += rules;
}

/** Gives the fragments on the first line of each block their look. */
export function styleFirstLines( { fragments }: RichJob ) {
	const begun = new Set< unknown >();
	let open: RichLook[ 'firstLine' ];
	for ( const fragment of fragments ) {
		const { firstLine } = fragment.run.look;
		if ( fragment.begins.lines ) {
			open = begun.has( firstLine ) ? undefined : firstLine;
			begun.add( open );
		}
		fragment.css = ( open?.css ?? '' ) + fragment.css;
	}
}
