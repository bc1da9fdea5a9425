import { lineage } from '../nodes';
import { difference, hasValues, paintsBox, styleOf } from '../styles';
import { isInlineBox, isInlineText, isOutOfFlow } from './display';
import { NO_DECORATION } from './glyph-styles';
import type { RichJob, RichLook, Surface } from './model';
import { addScenery } from './scenery';

const BOX = [
	'background',
	'border-width',
	'border-style',
	'border-color',
	'border-radius',
	'border-image',
	'box-shadow',
];

const DECORATION = [
	'text-decoration-line',
	'text-decoration-style',
	'text-decoration-color',
	'text-decoration-thickness',
	'text-decoration-skip-ink',
	'text-underline-offset',
	'text-underline-position',
];

const surface = (
	element: Element,
	style: CSSStyleDeclaration,
	properties: string[]
): Surface => ( {
	element,
	style,
	css: difference( properties, style ),
} );

const hasAllText = ( outer: Element, inner: Element ) =>
	outer.textContent.trim() === inner.textContent.trim();

/** Decoration lines stop at the edge of an inline block, a float or a positioned box. */
const stopsDecorations = ( style: CSSStyleDeclaration ) =>
	isInlineBox( style ) || style.float !== 'none' || isOutOfFlow( style );

/** Adds to a look the lines and the gradient that an element paints, and returns the CSS that hides them. */
export function takeTextSurfaces(
	element: Element,
	style: CSSStyleDeclaration,
	look: RichLook
): string {
	let hide = '';
	if ( stopsDecorations( style ) ) {
		look.decorations = [];
	}
	if ( style.textDecorationLine !== 'none' ) {
		look.decorations = [
			...look.decorations,
			surface( element, style, DECORATION ),
		];
		hide += NO_DECORATION;
	}
	if ( style.backgroundClip.includes( 'text' ) ) {
		look.gradient = surface( element, style, [
			'background',
			'background-blend-mode',
		] );
		hide += 'background:none!important;';
	}
	return hide;
}

/** The same for a highlight or a border around inline text. */
export function takeBox(
	element: Element,
	style: CSSStyleDeclaration,
	look: RichLook
): string {
	if (
		! ( isInlineText( style ) || isInlineBox( style ) ) ||
		look.gradient?.element === element ||
		! paintsBox( style ) ||
		// A button's face stays; a badge within a line moves with its text.
		( style.display !== 'inline' &&
			hasAllText( element.parentNode as Element, element ) )
	) {
		return '';
	}
	look.backgrounds = [ ...look.backgrounds, surface( element, style, BOX ) ];
	return 'background:none!important;border-color:#0000!important;border-image:none!important;box-shadow:none!important;';
}

/** Whether an element paints something that its pieces have not taken over. */
export function keepsPaint( element: Element, look: RichLook ): boolean {
	const { style, gradient, backgrounds } = look;
	const isTaken =
		gradient?.element === element ||
		backgrounds.at( -1 )?.element === element;
	return (
		( paintsBox( style ) && ! isTaken ) ||
		( style.display.includes( 'list-item' ) &&
			! hasValues( style, {
				'list-style-type': 'none',
				'list-style-image': 'none',
			} ) ) ||
		style.columnRuleStyle !== 'none' ||
		style.outlineStyle !== 'none' ||
		// It paints the borders of its cells.
		( style.display === 'table' && style.borderCollapse === 'collapse' )
	);
}

/**
 * A link around the host underlines it, and a wrapper may hold its gradient.
 * One that has other text as well keeps painting, since that text needs it.
 */
export function takeOuterSurfaces( job: RichJob, look: RichLook ) {
	for ( const outer of lineage( job.host ).slice( 1 ).reverse() ) {
		const style = styleOf( outer );
		if ( stopsDecorations( style ) ) {
			look.decorations = [];
		}
		const isLined = style.textDecorationLine !== 'none';
		if ( ! isLined && ! style.backgroundClip.includes( 'text' ) ) {
			continue;
		}
		if ( hasAllText( outer, job.host ) ) {
			job.overrides.push( {
				element: outer,
				css: `§{${ takeTextSurfaces( outer, style, look ) }}`,
			} );
		} else if ( isLined ) {
			addScenery( job, job.host );
		}
	}
}
