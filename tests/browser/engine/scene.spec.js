const { test, expect } = require( '@playwright/test' );
const { addBundle } = require( '../../support/bundle' );

test( 'scene() plays plain markup in each mode, and its stop function gives it back', async ( {
	page,
} ) => {
	const parts = '<p style="height:300px">Part</p>'.repeat( 5 );
	await page.setContent(
		`<!doctype html><body style="margin:0"><div style="overflow:hidden"><section>${ parts }</section></div><div style="height:200vh"></div>`
	);
	await addBundle( page, 'shared-core/src/runtime/scene/index.ts' );
	const section = page.locator( 'section' );
	const first = page.locator( 'p' ).first();
	const heightBefore = ( await section.boundingBox() ).height;
	const atTheEnd = [
		[ { mode: 'horizontal' }, () => expect( first ).not.toBeInViewport() ],
		[ { steps: true }, () => expect( first ).toHaveCSS( 'opacity', '0' ) ],
		[
			{ mode: 'stack' },
			() => expect( first ).toHaveCSS( 'scale', '0.93' ),
		],
	];
	for ( const [ options, expectPlayed ] of atTheEnd ) {
		await section.evaluate( ( element, given ) => {
			window.stopScene = window.lib.scene( element, given );
			element.scrollIntoView( { block: 'end' } );
		}, options );
		await expectPlayed();
		await expect( page.locator( 'p' ).last() ).toBeInViewport( {
			ratio: 0.99,
		} );

		await page.evaluate( () => window.stopScene() );
		expect( await section.innerHTML() ).toBe( parts );
		expect( ( await section.boundingBox() ).height ).toBe( heightBefore );
		await expect( page.locator( 'body > div' ).first() ).toHaveCSS(
			'overflow',
			'hidden'
		);
		expect(
			await page.evaluate(
				() =>
					document.getAnimations().length +
					document.adoptedStyleSheets.length
			)
		).toBe( 0 );
	}
} );
