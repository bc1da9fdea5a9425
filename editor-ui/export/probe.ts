const ARM = 16;

/**
 * Three points inside a piece, which go wherever it goes. Reading them gives
 * its whole transform, however many layers and ancestors make that up.
 */
export function createProbe( piece: HTMLElement ) {
	const points = [
		[ 0, 0 ],
		[ ARM, 0 ],
		[ 0, ARM ],
	].map( ( [ x, y ] ) => {
		const point = piece.ownerDocument.createElement( 'letterplay-probe' );
		point.style.cssText = `position:absolute;translate:${ x }px ${ y }px`;
		return piece.appendChild( point );
	} );
	return {
		/** Where its origin is on the screen. */
		find: () => points[ 0 ].getBoundingClientRect(),
		shift( x: number, y: number ) {
			for ( const point of points ) {
				point.style.transform = `translate(${ x }px,${ y }px)`;
			}
		},
		/** From the piece's own space to the screen. */
		read(): DOMMatrix {
			const [ origin, right, down ] = points.map( ( point ) =>
				point.getBoundingClientRect()
			);
			return new DOMMatrix( [
				( right.x - origin.x ) / ARM,
				( right.y - origin.y ) / ARM,
				( down.x - origin.x ) / ARM,
				( down.y - origin.y ) / ARM,
				origin.x,
				origin.y,
			] );
		},
	};
}

/** Runs `read` while the elements are out of their transforms. `!important` outranks an animation. */
export function untransformed< Result >(
	elements: HTMLElement[],
	read: () => Result
): Result {
	const styles = elements.map( ( { style } ) => style.cssText );
	for ( const { style } of elements ) {
		for ( const name of [ 'transform', 'translate', 'rotate', 'scale' ] ) {
			style.setProperty( name, 'none', 'important' );
		}
	}
	const result = read();
	elements.forEach(
		( { style }, index ) => ( style.cssText = styles[ index ] )
	);
	return result;
}
