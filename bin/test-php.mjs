// Runs PHPUnit inside a new WordPress. Arguments go to PHPUnit.
import { main, run } from './lib/run.mjs';
import { startSite } from './wordpress/site.mjs';

const { LETTERPLAY_RELEASE: release, LETTERPLAY_PHP: embeddedPhp } =
	process.env;

await main( async () => {
	const site = await startSite( { release, embeddedPhp } );
	const [ php, ...phpArgs ] = embeddedPhp
		? [ 'node', 'bin/wordpress/embedded/cli.mjs', embeddedPhp ]
		: [ 'php' ];
	try {
		run(
			php,
			[ ...phpArgs, 'vendor/bin/phpunit', ...process.argv.slice( 2 ) ],
			{
				env: { LETTERPLAY_WEB_ROOT: site.webRoot },
			}
		);
	} finally {
		await site.stop();
	}
} );
