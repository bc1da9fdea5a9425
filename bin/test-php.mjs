// Runs PHPUnit inside a new WordPress. Arguments go to PHPUnit.
import { main, run } from './lib/run.mjs';
import { startSite } from './wordpress/site.mjs';

await main( async () => {
	const site = await startSite( { release: process.env.LETTERPLAY_RELEASE } );
	try {
		run( 'vendor/bin/phpunit', process.argv.slice( 2 ), {
			env: { LETTERPLAY_WEB_ROOT: site.webRoot },
		} );
	} finally {
		await site.stop();
	}
} );
