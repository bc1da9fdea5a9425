import { findChromium } from '../../tests/support/chromium.js';
import { installPackages } from './install.mjs';
import { run, succeeds } from './run.mjs';
import { installSystemPackages } from './system-packages.mjs';

/** Installs what every test in a browser needs, and the further Debian packages named. */
export function installTestTools( ...more ) {
	installSystemPackages( [
		'chromium-headless-shell',
		'fonts-inter',
		'php-cli',
		'php-sqlite3',
		...more,
	] );
	installPackages();
	if ( ! findChromium() ) {
		run( 'playwright', [ 'install', 'chromium' ] );
	}
}

export function installComposerPackages() {
	if ( ! succeeds( 'composer', [ '--version', '--no-interaction' ] ) ) {
		throw new Error(
			'The PHP checks need PHP and Composer. Install both, and run this again.'
		);
	}
	run( 'composer', [ 'install', '--no-interaction', '--quiet' ] );
}
