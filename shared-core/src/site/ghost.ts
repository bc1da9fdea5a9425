/** A copy of an element that has gone, to be seen leaving. It loads, plays and submits nothing. */
export function ghostOf( element: HTMLElement ): HTMLElement {
	const ghost = element.cloneNode( true ) as HTMLElement;
	for ( const part of [ ghost, ...ghost.querySelectorAll( '*' ) ] ) {
		for ( const name of part.getAttributeNames() ) {
			if (
				/^(id|name|hidden|data-letterplay.*)$/.test( name ) &&
				( name !== 'hidden' || part === ghost )
			) {
				part.removeAttribute( name );
			}
		}
		if ( part.matches( 'iframe,video,audio,embed,object,source' ) ) {
			[ 'src', 'srcdoc', 'data' ].forEach( ( name ) =>
				part.removeAttribute( name )
			);
		}
	}
	ghost.inert = true;
	return ghost;
}
