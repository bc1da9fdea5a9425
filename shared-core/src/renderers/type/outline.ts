/* A stroke and a fill cannot be animated themselves, so both follow a number that can. */
import { windowOf } from '../../environment/window';

export const OUTLINE = '--letterplay-outline';

const STROKE = 'max(1px,.018em)';

/** The stroke has gone by then, since even the thinnest draws an emoji twice. */
const NEARLY_FULL = 0.01;

function register( element: Element ): void {
	try {
		windowOf( element ).CSS.registerProperty( {
			name: OUTLINE,
			syntax: '<number>',
			inherits: false,
			initialValue: '0',
		} );
	} catch {
		// It is registered already, and there is no way to ask.
	}
}

/** The styles by which some text follows that number, from as the theme set it at 0 to hollow at 1. */
export function outlineStyles(
	element: Element,
	style: CSSStyleDeclaration
): Record< string, string > {
	register( element );
	const { color, webkitTextFillColor, webkitTextStrokeWidth } = style;
	const fill =
		webkitTextFillColor === color ? 'currentcolor' : webkitTextFillColor;
	return {
		'-webkit-text-fill-color': `color-mix(in srgb,${ fill },#0000 calc(100%*var(${ OUTLINE })))`,
		'-webkit-text-stroke-width': `max(${ webkitTextStrokeWidth },${ STROKE }*(var(${ OUTLINE }) - ${ NEARLY_FULL }))`,
	};
}
