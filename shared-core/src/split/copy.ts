import { styleOf } from './styles';

/** A detached twin of an element that looks the same wherever it is put. */
export function copyElement( element: Element ): Element {
	const copy = element.cloneNode( true ) as Element;
	const twins = [ copy, ...copy.querySelectorAll( '*' ) ] as HTMLElement[];
	[ element, ...element.querySelectorAll( '*' ) ].forEach( ( source, i ) => {
		const style = styleOf( source );
		const twin = twins[ i ];
		for ( const name of style ) {
			if ( ! /^(anim|transit|pointer|interac)/.test( name ) ) {
				twin.style?.setProperty( name, style.getPropertyValue( name ) );
			}
		}
		for ( const name of [ 'id', 'srcset', 'loading', 'data-letterplay' ] ) {
			twin.removeAttribute( name );
		}
		const { currentSrc } = source as HTMLImageElement;
		if ( currentSrc ) {
			twin.setAttribute( 'src', currentSrc );
		}
	} );
	return copy;
}
