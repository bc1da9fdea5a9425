import { chromium } from '@playwright/test';
import support from '../support/chromium.js';

/** Chromium, through Playwright. */
export async function openChromium( { width, height, scale } ) {
	const browser = await chromium.launch( support.launchOptions );
	const page = await browser.newPage( {
		viewport: { width, height },
		deviceScaleFactor: scale,
	} );
	return {
		goto: ( url ) => page.goto( url ),
		evaluate: ( script, argument ) => page.evaluate( script, argument ),
		screenshot: () => page.screenshot(),
		close: () => browser.close(),
	};
}
