// Installs what is missing, builds, and runs every check that a change must pass.
import { fromRoot } from './lib/paths.mjs';
import { main, run, runInBackground } from './lib/run.mjs';
import { runSteps } from './lib/steps.mjs';
import {
	installComposerPackages,
	installTestTools,
} from './lib/test-tools.mjs';

const OTHER_BROWSERS = [ 'firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth' ];
const FONTS = [
	'fonts-ebgaramond',
	'fonts-noto-cjk',
	'fonts-noto-color-emoji',
	'fonts-noto-core',
];

const script =
	( name, ...args ) =>
	() =>
		run( 'npm', [ 'run', '--silent', name, '--', ...args ] );

await main( async () => {
	installTestTools(
		'composer',
		'php-mbstring',
		'php-xml',
		...OTHER_BROWSERS,
		...FONTS
	);
	installComposerPackages();
	script( 'build' )();
	// It keeps one core busy, and so does each of the steps before it is awaited.
	const lint = runInBackground(
		'npm',
		[ 'run', '--silent', 'lint' ],
		fromRoot( 'artifacts/lint.log' )
	);
	await runSteps( [
		[ 'Generated files', script( 'generate', '--check' ) ],
		[ 'Unit tests', script( 'test:unit' ) ],
		[ 'PHP tests', script( 'test:php' ) ],
		[
			'Typography in Firefox and WebKit',
			script( 'test:engines', '--smoke' ),
		],
		[ 'Lint and types', lint ],
		[
			'Browser and end-to-end tests',
			script( 'test:e2e', '--workers=2', '--retries=1' ),
		],
	] );
} );
