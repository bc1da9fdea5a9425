import puppeteer from 'puppeteer-core';
import { findProgram } from './find-program.mjs';

/** Firefox, through WebDriver BiDi. */
export async function openFirefox( { width, height, scale } ) {
	const browser = await puppeteer.launch( {
		browser: 'firefox',
		executablePath: findProgram( 'LETTERPLAY_FIREFOX', [
			'firefox-esr',
			'firefox',
		] ),
		defaultViewport: { width, height, deviceScaleFactor: scale },
		extraPrefsFirefox: {
			'network.proxy.type': 0,
			// A mouse, which a headless Firefox says it has not.
			'ui.allPointerCapabilities': 6,
			'ui.primaryPointerCapabilities': 6,
		},
	} );
	const page = await browser.newPage();
	return {
		goto: ( url ) => page.goto( url ),
		evaluate: ( script, argument ) => page.evaluate( script, argument ),
		screenshot: async ( options ) =>
			Buffer.from( await page.screenshot( options ) ),
		close: () => browser.close(),
	};
}
