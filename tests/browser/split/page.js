const { addBundle } = require( '../../support/bundle' );

/** Shows markup and gives the page `splitText`, and `texts( pieces )` to read them. */
async function show( page, html, css = '' ) {
	await page.setContent(
		`<!doctype html><html lang="en"><title>Split</title><style>body{font:24px/1.4 Inter,sans-serif;margin:20px}${ css }</style><main>${ html }</main>`
	);
	await addBundle( page, 'shared-core/src/text/split-text.ts' );
	await page.evaluate( () => {
		window.splitText = window.lib.splitText;
		window.texts = ( pieces ) =>
			pieces.map( ( piece ) => piece.textContent );
		window.nextFrames = () =>
			new Promise( ( resolve ) =>
				window.requestAnimationFrame( () =>
					window.requestAnimationFrame( resolve )
				)
			);
	} );
}

module.exports = { show };
