import { openChromium } from './chromium.mjs';
import { openFirefox } from './firefox.mjs';
import { openWebKit } from './webkit.mjs';

const openers = {
	chromium: openChromium,
	firefox: openFirefox,
	webkit: openWebKit,
};

/**
 * Opens one page in a browser engine. All three give the same four methods:
 * `goto( url )`, `evaluate( functionOrSource, argument )` (JSON both ways,
 * promises awaited), `screenshot()` (a PNG of the viewport; `{ clip }` is a hint that WebKit ignores) and `close()`.
 * An engine that is not installed throws an error whose `code` is `ENOENT`.
 *
 * @param {string} engine   `chromium`, `firefox` or `webkit`.
 * @param {Object} viewport `width` and `height` in CSS pixels, and `scale`.
 */
export const openEngine = ( engine, viewport ) =>
	openers[ engine ]( { width: 1000, height: 700, scale: 1, ...viewport } );
