import { styleOf } from '../styles';
import { isTransformed } from './transforms';

/** How an element behaves, as against how it looks. */
const BEHAVIOUR = [
	'animation',
	'transition',
	'pointer-events',
	'interactivity',
	'view-',
	'user-select',
	'-webkit-user-select',
];

const NOT_COPIED = [ 'id', 'name', 'srcset', 'loading', 'data-letterplay' ];

function copyStyle( source: Element, twin: HTMLElement ) {
	const style = styleOf( source );
	for ( const name of style ) {
		if ( ! BEHAVIOUR.some( ( prefix ) => name.startsWith( prefix ) ) ) {
			twin.style?.setProperty( name, style.getPropertyValue( name ) );
		}
	}
}

/** Fills the box, or if it is turned, sits at the centre of it, without the shift that the box already has. */
function placeCss( style: CSSStyleDeclaration ): string {
	if ( ! isTransformed( style ) ) {
		return 'inset:0;translate:none;box-sizing:border-box;width:100%!important;height:100%!important';
	}
	const unshifted = style.transform.replace(
		/(matrix\(.*),.*,.*/,
		'$1,0,0)'
	);
	return `inset:50% auto auto 50%;translate:-50% -50%;transform-origin:50%;transform:${ unshifted }`;
}

/** A detached twin of an element, which looks the same in a box of its bounding rectangle. */
export function copyElement( element: Element ): Element {
	const copy = element.cloneNode( true ) as HTMLElement;
	const twins = [ copy, ...copy.querySelectorAll< HTMLElement >( '*' ) ];
	[ element, ...element.querySelectorAll( '*' ) ].forEach( ( source, i ) => {
		const twin = twins[ i ];
		// Inside a drawing, what a `use` refers to has to go on inheriting.
		if ( ! source.closest( 'defs,symbol' ) ) {
			copyStyle( source, twin );
		}
		for ( const name of NOT_COPIED ) {
			twin.removeAttribute( name );
		}
		const { currentSrc } = source as HTMLImageElement;
		if ( currentSrc ) {
			twin.setAttribute( 'src', currentSrc );
		}
	} );
	copy.querySelectorAll( 'title,desc' ).forEach( ( label ) =>
		label.remove()
	);
	copy.style.cssText += `position:absolute!important;margin:0!important;max-width:none!important;max-height:none!important;${ placeCss( styleOf( element ) ) }`;
	return copy;
}
