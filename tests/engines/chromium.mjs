import { chromium } from '@playwright/test';
import support from '../support/chromium.js';

/** Chromium, through Playwright. */
export async function openChromium( { width, height, scale } ) {
	const browser = await chromium.launch( support.launchOptions );
	const page = await browser.newPage( { viewport: null } );
	const devtools = await page.context().newCDPSession( page );
	await devtools.send( 'Emulation.setDeviceMetricsOverride', {
		width,
		height,
		deviceScaleFactor: scale,
		mobile: false,
	} );
	return {
		goto: ( url ) => page.goto( url ),
		evaluate: ( script, argument ) => page.evaluate( script, argument ),
		// Playwright's own screenshot compresses hard, which is most of its time.
		async screenshot( { clip } = {} ) {
			const { data } = await devtools.send( 'Page.captureScreenshot', {
				optimizeForSpeed: true,
				clip: clip && { ...clip, scale: 1 },
			} );
			return Buffer.from( data, 'base64' );
		},
		close: () => browser.close(),
	};
}
