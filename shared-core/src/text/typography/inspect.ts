import { DRAWN } from '../attributes';
import { difference, styleOf } from '../styles';
import { isTransformed } from './transforms';
import type { CutOptions } from '../types';

import { copyElement } from './copy';
import { isInlineBox, isInlineText, isOutOfFlow } from './display';
import { NO_INK, glyphCss } from './glyph-styles';
import type { Override, RichJob, RichLook } from './model';
import { inspectPseudoElements, keptInk } from './pseudo-elements';
import { addScenery } from './scenery';
import {
	keepsPaint,
	takeBox,
	takeOuterSurfaces,
	takeTextSurfaces,
} from './surfaces';
import { isTruncated } from './truncation';

/** Live things, which a copy could not stand in for. */
const LEFT_ALONE =
	'input,textarea,select,progress,meter,video,audio,canvas,iframe,object,embed';

export const isIgnored = ( element: Element, { ignore }: CutOptions ) =>
	element.matches( '.letterplay-ignore' ) ||
	( typeof ignore === 'function'
		? ignore( element )
		: !! ignore && element.matches( ignore ) );

/** Whether it scrolls or cuts off its content, which a copy outside it would not. */
const clipsContent = ( element: Element, style: CSSStyleDeclaration ) =>
	style.overflow !== 'visible' &&
	element.scrollWidth + element.scrollHeight >
		element.clientWidth +
			element.clientHeight +
			parseFloat( style.fontSize ) / 2;

/** The browser gives boxes for collapsed content too, when it is asked. */
const isOutOfSight = ( element: Element, style: CSSStyleDeclaration ) =>
	style.display === 'none' ||
	style.contentVisibility === 'hidden' ||
	element.matches( 'details:not([open])>:not(summary)' );

const keepInk = (
	job: RichJob,
	element: Element,
	style: CSSStyleDeclaration,
	outer: RichLook
) =>
	job.overrides.push( {
		element,
		css: `:where(§){${ keptInk( style, outer ) }}`,
	} );

/** The look that the host starts from. */
function outerLook( job: RichJob ): RichLook {
	const look: RichLook = {
		style: job.style,
		css: '',
		fine: isTruncated( job.host, job.style ),
		lang: job.lang,
		veil: '',
		backgrounds: [],
		decorations: [],
	};
	takeOuterSurfaces( job, look );
	return look;
}

/** Deals with an element whose text is not cut, and says whether it was one. */
function setAside(
	job: RichJob,
	element: HTMLElement,
	style: CSSStyleDeclaration,
	outer: RichLook
) {
	const floats = isOutOfFlow( style );
	const isBox = style.display !== 'inline';
	const isPicture = element.matches( 'img,svg,math' );
	job.anchored ||= floats && ! outer.contained;
	const ignored = isIgnored( element, job.options );
	if (
		floats ||
		element.matches( LEFT_ALONE ) ||
		ignored ||
		element.shadowRoot ||
		( isPicture
			? style.float !== 'none'
			: isBox && clipsContent( element, style ) )
	) {
		keepInk( job, element, style, outer );
		job.text += floats ? '' : ' ';
		if ( ! ignored ) {
			addScenery( job, element );
		}
		return true;
	}
	if (
		isPicture ||
		( isBox &&
			( isTransformed( style ) ||
				style.writingMode !== job.style.writingMode ||
				( isInlineBox( style ) && ! element.textContent ) ) )
	) {
		const start = job.text.length;
		job.overrides.push( {
			element,
			css: '§{opacity:0!important;transition:none!important}',
		} );
		job.text += '\ufffc';
		job.runs.push( {
			node: element,
			look: {
				...outer,
				css: '',
				decorations: [],
				copy: copyElement( element ),
			},
			text: '\ufffc',
			start,
			origin: start,
		} );
		return true;
	}
	return false;
}

/** Works out how an element's text looks, and how to hide it while the copies show. */
export function inspect(
	job: RichJob,
	element: HTMLElement,
	around?: RichLook
): RichLook | void {
	const style = around ? styleOf( element ) : job.style;
	const { display } = style;
	const tag = element.localName;
	// It has a drawing of its own.
	if ( element.hasAttribute( DRAWN ) ) {
		return;
	}
	if ( isOutOfSight( element, style ) ) {
		// If it opens before the next split, its own text must show.
		if ( around ) {
			keepInk( job, element, style, around );
		}
		return;
	}
	const outer = around ?? outerLook( job );
	if ( tag === 'br' || tag === 'wbr' ) {
		return { ...outer, style, block: false };
	}
	job.transitions ||= style.transitionDuration !== '0s';
	if ( around && setAside( job, element, style, outer ) ) {
		return;
	}

	const isBox = ! isInlineText( style );
	const justified = [ style.textAlign, style.textAlignLast ].includes(
		'justify'
	);
	const look: RichLook = {
		...outer,
		style,
		css: glyphCss( style, job.style ),
		block: !! around && isBox && ! isInlineBox( style ),
		spread:
			tag === 'ruby' || ( isBox || ! around ? justified : outer.spread ),
		lang: element.getAttribute( 'lang' ) ?? outer.lang,
		rtl: style.direction === 'rtl',
		listed: outer.listed || display.includes( 'list-item' ),
		note: outer.note || tag === 'rt',
		contained: outer.contained || style.position !== 'static',
	};
	job.text += look.block ? '\n' : '';
	// Room is added between the letters of ruby, and of justified text that has no spaces.
	look.fine ||=
		tag === 'ruby' ||
		( justified && /[\u0e00-\uffef]/.test( element.textContent ) );
	if ( around && style.visibility !== job.style.visibility ) {
		look.css += `visibility:${ style.visibility };`;
	}
	let hide = NO_INK + takeTextSurfaces( element, style, look );
	if ( around ) {
		hide += takeBox( element, style, look );
		if ( style.opacity !== '1' || style.filter !== 'none' ) {
			look.veil += difference( [ 'opacity', 'filter' ], style );
		}
	}
	if ( keepsPaint( element, look ) ) {
		addScenery( job, element );
	}
	const override: Override = { element, css: `§{${ hide }}` };
	inspectPseudoElements( job, override, look, isBox );
	job.overrides.push( override );

	if (
		around &&
		! element.firstElementChild &&
		element.textContent.trim() &&
		style.overflow === 'visible' &&
		! look.veil &&
		style.visibility === job.style.visibility &&
		! element.closest( 'a,button,ruby,.letterplay-mark' ) &&
		! job.host.contains( element.offsetParent?.parentNode ?? null ) &&
		style.position === 'static'
	) {
		job.nook = element;
	}
	return look;
}
