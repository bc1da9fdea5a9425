// Runs the plugin on the slow kinds of host.
import { installPackages } from '../../bin/lib/install.mjs';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { main, run } from '../../bin/lib/run.mjs';
import { runSteps } from '../../bin/lib/steps.mjs';
import {
	installComposerPackages,
	installTestTools,
} from '../../bin/lib/test-tools.mjs';

const phpTests = ( release, php ) => [
	`PHP tests on the ${ release } WordPress and PHP ${ php }`,
	() =>
		run( 'node', [ 'bin/test-php.mjs' ], {
			env: { LETTERPLAY_RELEASE: release, LETTERPLAY_PHP: php },
		} ),
];

await main( async () => {
	installTestTools(
		'composer',
		'mariadb-server-core',
		'mariadb-client-core',
		'php-mysql'
	);
	installComposerPackages();
	installPackages( fromRoot( 'bin/wordpress/embedded' ) );
	run( 'node', [ 'bin/build.mjs' ] );
	await runSteps( [
		phpTests( 'oldest', '7.4' ),
		phpTests( 'latest', '8.5' ),
		[
			'End-to-end tests',
			() =>
				run( 'playwright', [
					'test',
					'--config=tests/hosts',
					'--workers=2',
				] ),
		],
	] );
} );
