const { test, expect, setPaused } = require( './site-motion-helpers' );

const content = `<!-- wp:html -->
<a href="#far">Jump</a>
<div id="inner" style="height:120px;overflow:auto"><div style="height:900px">Inner</div></div>
<div style="height:2500px"></div><p id="far">Needle</p><a href="/">Next</a><div style="height:2500px"></div>
<!-- /wp:html -->
<!-- wp:paragraph {"metadata":{"letterplay":{"animations":[{"effect":"progress-bar"}]}}} --><p id="bar">Bar</p><!-- /wp:paragraph -->`;

const scrollY = ( page ) => page.evaluate( () => window.scrollY );
const root = ( page ) => page.locator( 'html' );
const atRest = ( page ) =>
	expect( root( page ) ).not.toHaveClass( /lenis-smooth/ );
const topOf = ( page, selector ) =>
	page
		.locator( selector )
		.evaluate( ( element ) =>
			Math.round( element.getBoundingClientRect().top )
		);

/** Gives the page frames, at 60 a second of its own time, only when the test asks. */
function holdFrames() {
	const waiting = new Map();
	let id = 0;
	let time = 1000;
	window.requestAnimationFrame = ( callback ) =>
		waiting.set( ++id, callback ) && id;
	window.cancelAnimationFrame = ( cancelled ) => waiting.delete( cancelled );
	window.runFrames = ( count ) => {
		while ( count-- ) {
			const due = [ ...waiting.values() ];
			waiting.clear();
			time += 1000 / 60;
			due.forEach( ( callback ) => callback( time ) );
		}
	};
}

const runFrames = ( page, count ) =>
	page.evaluate( ( frames ) => window.runFrames( frames ), count );

async function wheel( page, pixels ) {
	await page.mouse.wheel( 0, pixels );
	await expect( root( page ) ).toHaveClass( /lenis-smooth/ );
}

test( 'site-wide motion loads nothing until it is turned on', async ( {
	publish,
	visitor,
	setSettings,
} ) => {
	const { link } = await publish(
		'<!-- wp:group {"metadata":{"letterplay":{"layout":"yes"}}} --><div class="wp-block-group"></div><!-- /wp:group -->'
	);
	for ( const settings of [
		{},
		{ enabled: false, smoothScroll: true, pageTransition: 'fade' },
	] ) {
		await setSettings( settings );
		expect(
			await ( await visitor.request.get( link ) ).text()
		).not.toContain( 'letterplay' );
	}
} );

test(
	'the wheel and anchors glide, and every other way to scroll still works',
	{ tag: '@smoke' },
	async ( { publish, visitor: page, setSettings } ) => {
		await setSettings( {
			smoothScroll: true,
			smoothDamping: 0.05,
			anchorOffset: 90,
		} );
		await page.addInitScript( holdFrames );
		await page.goto( ( await publish( content ) ).link );

		await test.step( 'a nested scroller keeps its wheel', async () => {
			const { x, y } = await page.locator( '#inner' ).boundingBox();
			await page.mouse.move( x + 9, y + 9 );
			await page.mouse.wheel( 0, 100 );
			await expect( page.locator( '#inner' ) ).toHaveJSProperty(
				'scrollTop',
				100
			);
			expect( await scrollY( page ) ).toBe( 0 );
			await page.mouse.move( 5, 500 );
		} );

		await test.step( 'the wheel glides at the set damping', async () => {
			await wheel( page, 1000 );
			await runFrames( page, 15 );
			// A twentieth of the rest in each of 15 frames; the default would be at 780.
			expect( Math.abs( ( await scrollY( page ) ) - 530 ) ).toBeLessThan(
				60
			);
			await runFrames( page, 300 );
			expect( await scrollY( page ) ).toBe( 1000 );
		} );

		await test.step( 'a scroll-linked animation follows', async () => {
			const behind = () =>
				page
					.locator( '#bar' )
					.evaluate( ( bar ) =>
						Math.abs(
							bar.getBoundingClientRect().width /
								bar.offsetWidth -
								window.scrollY /
									( document.documentElement.scrollHeight -
										window.innerHeight )
						)
					);
			await expect.poll( behind ).toBeLessThan( 0.01 );
		} );

		await test.step( 'a key takes over from a glide', async () => {
			await wheel( page, 1000 );
			await page.keyboard.press( 'Home' );
			await expect.poll( () => scrollY( page ) ).toBe( 0 );
			await runFrames( page, 300 );
			expect( await scrollY( page ) ).toBe( 0 );
		} );

		await test.step( 'so does finding text', async () => {
			await wheel( page, 300 );
			await page.evaluate( () => window.find( 'Needle' ) );
			await atRest( page );
			await runFrames( page, 300 );
			await expect( page.locator( '#far' ) ).toBeInViewport();
		} );

		await test.step( 'a locked page stays put', async () => {
			const before = await scrollY( page );
			await root( page ).evaluate(
				( html ) => ( html.style.overflow = 'hidden' )
			);
			const wheeled = page.evaluate(
				() =>
					new Promise( ( resolve ) =>
						window.addEventListener( 'wheel', () => resolve() )
					)
			);
			await page.mouse.wheel( 0, 300 );
			await wheeled;
			await runFrames( page, 300 );
			expect( await scrollY( page ) ).toBe( before );
			await root( page ).evaluate(
				( html ) => ( html.style.overflow = '' )
			);
		} );

		await test.step( 'an anchor glides to its offset, and the focus goes with it', async () => {
			await page.getByRole( 'link', { name: 'Jump' } ).click();
			await runFrames( page, 6 );
			expect( await topOf( page, '#far' ) ).toBeGreaterThan( 1000 );
			await runFrames( page, 300 );
			expect( await topOf( page, '#far' ) ).toBe( 90 );
			await expect( page ).toHaveURL( /#far$/ );
			await page.keyboard.press( 'Tab' );
			await expect(
				page.getByRole( 'link', { name: 'Next', exact: true } )
			).toBeFocused();
		} );
	}
);

test( 'scrolling is native when paused, under reduced motion and on a touch screen', async ( {
	publish,
	visitor,
	newVisitor,
	setSettings,
} ) => {
	await setSettings( { smoothScroll: true } );
	const { link } = await publish( content );
	await visitor.goto( link );
	for ( const setStill of [
		( still ) => setPaused( visitor, still ),
		( still ) =>
			visitor.emulateMedia( {
				reducedMotion: still ? 'reduce' : 'no-preference',
			} ),
	] ) {
		await setStill( true );
		await expect( visitor.locator( 'html.lenis' ) ).toHaveCount( 0 );
		await setStill( false );
		await expect( visitor.locator( 'html.lenis' ) ).toHaveCount( 1 );
	}
	const phone = await newVisitor( { isMobile: true, hasTouch: true } );
	await phone.goto( link );
	await expect( phone.locator( 'html.lenis' ) ).toHaveCount( 0 );
} );
