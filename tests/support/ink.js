/** Runs in the page. */
async function compareInBoxes( [ pngs, boxes ] ) {
	const contexts = await Promise.all(
		pngs.map( async ( png ) => {
			const file = await fetch( `data:image/png;base64,${ png }` );
			const image = await createImageBitmap( await file.blob() );
			const context = new OffscreenCanvas(
				image.width,
				image.height
			).getContext( '2d', { willReadFrequently: true } );
			context.drawImage( image, 0, 0 );
			return context;
		} )
	);
	return boxes.map( ( { x, y, width, height } ) => {
		const [ wanted, found ] = contexts.map(
			( context ) => context.getImageData( x, y, width, height ).data
		);
		const apart = ( a, i, b, j ) =>
			Math.max(
				Math.abs( a[ i ] - b[ j ] ),
				Math.abs( a[ i + 1 ] - b[ j + 1 ] ),
				Math.abs( a[ i + 2 ] - b[ j + 2 ] )
			);
		const nearby = [ -1, 0, 1 ].flatMap( ( row, _, steps ) =>
			steps.map( ( column ) => 4 * ( row * width + column ) )
		);
		const isNear = ( a, b, at ) =>
			nearby.some( ( step ) => apart( a, at, b, at + step ) < 48 );
		const counts = { ink: 0, changed: 0, unmatched: 0 };
		for ( let at = 0; at < wanted.length; at += 4 ) {
			counts.ink += apart( wanted, at, wanted, 0 ) > 0;
			if ( apart( wanted, at, found, at ) > 2 ) {
				counts.changed++;
				counts.unmatched += ! (
					isNear( wanted, found, at ) && isNear( found, wanted, at )
				);
			}
		}
		return counts;
	} );
}

/**
 * Compares two screenshots within each box. Gives how many pixels are `ink` (unlike the
 * box's corner), how many have `changed`, and how many of those are `unmatched` by a neighbour too.
 */
const compareInk = ( page, wanted, found, boxes ) =>
	page.evaluate( compareInBoxes, [
		[ wanted, found ].map( ( png ) => png.toString( 'base64' ) ),
		boxes,
	] );

module.exports = { compareInk };
