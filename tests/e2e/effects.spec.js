const { test, expect } = require( '../support/wordpress' );

const paragraph = ( effect, html ) =>
	`<!-- wp:paragraph {"metadata":{"letterplay":{"animations":[{"effect":"${ effect }","delay":60000}]}}} --><p id="${ effect }">${ html }</p><!-- /wp:paragraph -->`;

// The splitter and the painters are separate scripts only here.
test( 'painted effects play on a published page', async ( {
	publish,
	visitor: page,
} ) => {
	const { link } = await publish(
		paragraph( 'count-up', 'Over 1,200 sites' ) +
			paragraph(
				'highlight',
				'Quite <span class="letterplay-mark">bright</span>'
			)
	);
	await page.goto( link );
	await expect( page.locator( '#count-up letterplay-layer' ) ).toHaveText(
		'Over 0 sites'
	);
	const stroke = page.locator( '#highlight .letterplay-mark path' );
	await expect( stroke ).toHaveCount( 1 );

	await page.evaluate( () =>
		document.getAnimations().forEach( ( animation ) => animation.finish() )
	);
	await expect( page.locator( '#count-up' ) ).toHaveJSProperty(
		'innerHTML',
		'Over 1,200 sites'
	);
	await expect( stroke ).toHaveCSS( 'stroke-dashoffset', '0px' );
} );
