/** A lazy picture that is cut off at an element's side would be fetched only as it slid into view. */
export function loadPictures( element: Element ): void {
	element
		.querySelectorAll( 'img[loading=lazy]' )
		.forEach( ( picture ) => picture.setAttribute( 'loading', 'eager' ) );
}
