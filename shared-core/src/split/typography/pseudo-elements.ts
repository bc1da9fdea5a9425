import { LINE } from '../model';
import { difference, signature, styleOf } from '../styles';
import { NO_INK, glyphCss, inkCss } from './glyph-styles';
import type { RichJob, RichLook } from './model';

/** The punctuation and the one letter that `::first-letter` takes. */
const FIRST_LETTER = /^[\s\p{P}]*[^\s\p{P}]\p{M}*(?:(?<=\u094d)\p{L}\p{M}*)*[\p{Pe}\p{Pf}\p{Po}]*/u;

/** Gives something that stays in place the ink that it would have inherited. */
export const keptInk = ( style: CSSStyleDeclaration, look: RichLook ) =>
	inkCss( style ) + ( look.listed_ ? `color:${ style.color };` : '' ) + ( style.display === 'inline'
		? ( look.gradient_?.css_ ?? '' ) + ( look.decorations_[ 0 ]?.css_ ?? '' )
		: '' );

/**
 * Generated content cannot be measured, so it stays where it is, visible.
 * Returns the rules for an element's pseudo-elements.
 */
export function inspectPseudoElements(
	job: RichJob,
	element: Element,
	look: RichLook,
	isBox: boolean
): string {
	const { style } = look;
	let rules = '';
	let opensWithText = false;
	for ( const pseudo of [ '::before', '::after' ] ) {
		const generated = styleOf( element, pseudo );
		if ( ! /^(none|normal)?$/.test( generated.content ) ) {
			const floats = generated.position === 'absolute';
			job.anchored_ ||= floats && ! look.contained_;
			opensWithText ||= pseudo === '::before' && ! floats && /\p{L}/u.test( generated.content );
			rules += `:where(§)${ pseudo }{${ keptInk( generated, look ) }}`;
		}
	}
	if ( style.display.includes( 'list-item' ) ) {
		// A marker cannot be given a fill of its own, only a colour.
		rules += `§{-webkit-text-fill-color:currentcolor!important;color:#0000!important;border-color:${ style.borderColor }}:where(§)::marker{color:${ style.color };text-shadow:${ style.textShadow }}`;
	} else if ( look.listed_ ) {
		rules += `:where(§){color:${ style.color }}`;
	}
	if ( isBox ) {
		const mark = ( of: CSSStyleDeclaration ) => signature( of ) + inkCss( of );
		const line = styleOf( element, '::first-line' );
		const letter = styleOf( element, '::first-letter' );
		const unchanged = [ mark( style ), mark( line ) ];
		if ( unchanged[ 0 ] !== unchanged[ 1 ] ) {
			look.firstLine_ = { css_: glyphCss( line, style ) };
			rules += `§::first-line{${ NO_INK }}`;
		}
		if ( ! opensWithText && ( ! unchanged.includes( mark( letter ) ) || isSunk( letter ) ) ) {
			job.firstLetters_.push( [ element, letter ] );
			rules += `§::first-letter{${ NO_INK }${ letter.backgroundClip === 'text' ? 'background:none!important' : '' }}`;
		}
	}
	return rules;
}

const isSunk = ( style: CSSStyleDeclaration ) =>
	/\d/.test( style.getPropertyValue( 'initial-letter' ) + style.getPropertyValue( '-webkit-initial-letter' ) );

/** Makes each styled first letter a run of its own. */
export function separateFirstLetters( { runs, firstLetters_: letters, style_: base }: RichJob ) {
	for ( const [ element, style ] of letters ) {
		const index = runs.findIndex( ( { node, text } ) => text.trim() && element.contains( node ) );
		const run = runs[ index ];
		const text = run && ! run.look.copy_ && FIRST_LETTER.exec( run.text )?.[ 0 ];
		if ( text ) {
			const css =
				glyphCss( style, base ) +
				( style.backgroundClip === 'text' ? difference( [ 'background' ], style ) : '' );
			runs.splice(
				index,
				1,
				{ ...run, text, look: { ...run.look, style, css } },
				{ ...run, text: run.text.slice( text.length ), start: run.start + text.length }
			);
		}
	}
}

/** Gives first lines their look, and a sunk initial the size that the browser chose for it. */
export function styleOpenings( { fragments, ruler, firstLetters_: letters }: RichJob ) {
	const begun = new Set< unknown >();
	let open: RichLook[ 'firstLine_' ];
	for ( const fragment of fragments ) {
		const { look } = fragment.run;
		if ( fragment.begins & LINE ) {
			open = begun.has( look.firstLine_ ) ? undefined : look.firstLine_;
			begun.add( open );
		}
		fragment.css = ( open?.css_ ?? '' ) + fragment.css;
		if ( letters.some( ( [ , style ] ) => style === look.style ) && isSunk( look.style ) ) {
			const scale = fragment.box.width / ruler( look, fragment.content ).width;
			fragment.css += `font-size:${ scale * parseFloat( look.style.fontSize ) }px;`;
		}
	}
}
