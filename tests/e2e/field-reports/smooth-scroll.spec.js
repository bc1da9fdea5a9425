// Smooth scrolling beside other people's scripts.
const { test, expect, html, gap, frames } = require( './support' );

const CAROUSEL =
	'<div id="slides" style="overflow:auto;width:200px"><div style="width:900px;height:60px"></div></div>';
const MAP =
	'<div id="map" style="height:60px" onwheel="event.preventDefault()"></div>';

test( 'it leaves a lightbox, a map and a carousel their wheel and their events', async ( {
	post,
	visit,
	site,
} ) => {
	await site.php( 'update_option( "letterplay_settings", $args );', {
		smoothScroll: true,
	} );
	const page = await visit();
	try {
		await page.goto(
			await post(
				html( CAROUSEL + MAP ),
				`<!-- wp:image {"lightbox":{"enabled":true},"width":"60px"} --><figure class="wp-block-image is-resized"><img src="/wp-includes/images/w-logo-blue.png" alt="" style="width:60px"/></figure><!-- /wp:image -->`,
				gap( '400vh' )
			)
		);
	} finally {
		await site.php( 'delete_option( "letterplay_settings" );' );
	}
	await expect( page.locator( 'html' ) ).toHaveClass( /lenis/ );
	await page.evaluate( () => {
		window.ends = [];
		for ( const target of [
			document,
			document.getElementById( 'slides' ),
		] ) {
			target.addEventListener( 'scrollend', () =>
				window.ends.push( target.id ?? 'page' )
			);
		}
	} );
	const ends = () => page.evaluate( 'ends' );

	async function expectNoGlide() {
		await page.mouse.wheel( 0, 600 );
		await frames( page, 10 );
		await expect( page.locator( 'html' ) ).not.toHaveClass(
			/lenis-smooth/
		);
		await expect.poll( () => page.evaluate( 'scrollY' ) ).toBe( 0 );
	}

	await page.evaluate(
		'slides.scrollTo( { left: 200, behavior: "smooth" } )'
	);
	await expect.poll( ends ).toEqual( [ 'slides' ] );

	await page.locator( '#map' ).hover();
	await expectNoGlide();

	await page.locator( '.lightbox-trigger' ).click();
	const lightbox = page.locator( '.wp-lightbox-overlay' );
	await expect( lightbox ).toHaveClass( /active/ );
	await expect( lightbox ).toHaveCSS( 'opacity', '1' );
	await expectNoGlide();
	await page.keyboard.press( 'Escape' );
	// Core gives the focus back once it has let go of the page.
	await expect( page.locator( '.lightbox-trigger' ) ).toBeFocused();
	await expect( lightbox ).toBeHidden();

	await page.evaluate( 'ends = []' );
	await page.mouse.move( 5, 300 );
	await page.mouse.wheel( 0, 200 );
	await expect.poll( () => page.evaluate( 'scrollY' ) ).toBe( 200 );
	await expect.poll( ends ).toContain( 'page' );
	expect( ( await ends() ).length ).toBeLessThan( 3 );
} );
