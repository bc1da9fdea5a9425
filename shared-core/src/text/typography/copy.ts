import { styleOf } from '../styles';
import { isTransformed } from './transforms';

/** A detached twin of an element, which looks the same in a box of its bounding rectangle. */
export function copyElement( element: Element ): Element {
	const copy = element.cloneNode( true ) as HTMLElement;
	const twins = [ copy, ...copy.querySelectorAll< HTMLElement >( '*' ) ];
	[ element, ...element.querySelectorAll( '*' ) ].forEach( ( source, i ) => {
		const style = styleOf( source );
		const twin = twins[ i ];
		for ( const name of style ) {
			// Inside a drawing, what a `use` refers to has to go on inheriting.
			if (
				! /^(anim|transit|pointer|interac|view-|.*user-select)/.test(
					name
				) &&
				! source.closest( 'defs,symbol' )
			) {
				twin.style?.setProperty( name, style.getPropertyValue( name ) );
			}
		}
		for ( const name of [
			'id',
			'name',
			'srcset',
			'loading',
			'data-letterplay',
		] ) {
			twin.removeAttribute( name );
		}
		const { currentSrc } = source as HTMLImageElement;
		if ( currentSrc ) {
			twin.setAttribute( 'src', currentSrc );
		}
	} );
	const style = styleOf( element );
	copy.style.cssText += `position:absolute!important;margin:0!important;max-width:none!important;max-height:none!important;${
		isTransformed( style )
			? `inset:50% auto auto 50%;translate:-50% -50%;transform-origin:50%;transform:${ style.transform.replace( /(matrix\(.*),.*,.*/, '$1,0,0)' ) }`
			: 'inset:0;translate:none;box-sizing:border-box;width:100%!important;height:100%!important'
	}`;
	return copy;
}
