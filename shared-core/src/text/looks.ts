import { DRAWN, PEEK } from './attributes';
import { ownElements } from './nodes';
import { TYPE, difference, styleOf } from './styles';

/** What a drawing copies from the page, and a dark mode or a hover may change. */
const LOOKS = [
	...TYPE,
	'font-variant',
	'font-feature-settings',
	'text-align',
	'text-decoration',
	'text-shadow',
	'-webkit-text-fill-color',
	'-webkit-text-stroke',
	'background-color',
	'background-image',
	'border-color',
	'box-shadow',
	'fill',
	'display',
	'visibility',
];

/** How the host's text would look if it were not hidden, as a string to compare. */
export function looksOf( host: Element ): string {
	const elements = ownElements( host );
	const hidden = elements
		.filter( ( element ) => element.hasAttribute( DRAWN ) )
		.map( ( element ) => ( {
			element,
			rules: element.getAttribute( DRAWN )!,
		} ) );
	hidden.forEach( ( { element } ) => element.setAttribute( DRAWN, PEEK ) );
	const looks = elements.map( ( element ) =>
		difference( LOOKS, styleOf( element ) )
	);
	hidden.forEach( ( { element, rules } ) =>
		element.setAttribute( DRAWN, rules )
	);
	return looks.join();
}
