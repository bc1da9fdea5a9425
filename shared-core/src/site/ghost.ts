const EMBEDS = 'iframe,video,audio,embed,object,source';
const ADDRESSES = [ 'src', 'srcdoc', 'data' ];

/** Whether an attribute would let a link, a form or our own script take the copy for the original. */
const identifies = ( name: string ) =>
	name === 'id' || name === 'name' || name.startsWith( 'data-letterplay' );

/** A copy of an element that has gone, to be seen leaving. It loads, plays and submits nothing. */
export function ghostOf( element: HTMLElement ): HTMLElement {
	const ghost = element.cloneNode( true ) as HTMLElement;
	for ( const part of [ ghost, ...ghost.querySelectorAll( '*' ) ] ) {
		const unwanted = part.getAttributeNames().filter( identifies );
		if ( part.matches( EMBEDS ) ) {
			unwanted.push( ...ADDRESSES );
		}
		unwanted.forEach( ( name ) => part.removeAttribute( name ) );
	}
	ghost.hidden = false;
	ghost.inert = true;
	return ghost;
}
