const { existsSync } = require( 'node:fs' );
const { delimiter, join } = require( 'node:path' );

// The shell opens a page five times as fast, having no window to draw.
const NAMES = [
	'chromium-headless-shell',
	'chromium',
	'chromium-browser',
	'google-chrome',
];

const findChromium = () =>
	process.env.LETTERPLAY_CHROMIUM ||
	NAMES.flatMap( ( name ) =>
		process.env.PATH.split( delimiter ).map( ( folder ) =>
			join( folder, name )
		)
	).find( existsSync );

/** Playwright launch options. With no browser found here, it uses its own. */
const launchOptions = {
	executablePath: findChromium(),
	args: [
		'--disable-quic',
		'--no-proxy-server',
		// Other hosts fail at once. Unlike a route, this leaves the HTTP cache on.
		'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
	],
};

module.exports = { findChromium, launchOptions };
