const { existsSync } = require( 'node:fs' );
const { delimiter, join } = require( 'node:path' );

const NAMES = [ 'chromium', 'chromium-browser', 'google-chrome' ];

const onPath = NAMES.flatMap( ( name ) =>
	process.env.PATH.split( delimiter ).map( ( folder ) =>
		join( folder, name )
	)
).find( existsSync );

/** Playwright launch options. With no browser found here, it uses its own. */
const launchOptions = {
	executablePath: process.env.LETTERPLAY_CHROMIUM || onPath,
	args: [ '--disable-quic' ],
};

module.exports = { launchOptions };
