import { readFileSync } from 'node:fs';
import { fromRoot } from '../lib/paths.mjs';

/** The plugin directory's live preview: a Playground site that opens on the showcase, as `npm start` does. */
export function blueprint() {
	const publishShowcase = readFileSync(
		fromRoot( 'bin/wordpress/php/showcase.php' ),
		'utf8'
	).replace( '<?php', "<?php require '/wordpress/wp-load.php';" );
	const plan = {
		$schema: 'https://playground.wordpress.net/blueprint-schema.json',
		landingPage: '/?pagename=showcase',
		preferredVersions: { php: '8.3', wp: 'latest' },
		login: true,
		steps: [
			{
				step: 'installPlugin',
				pluginData: {
					resource: 'wordpress.org/plugins',
					slug: 'letterplay',
				},
				options: { activate: true },
			},
			{ step: 'runPHP', code: publishShowcase },
		],
	};
	return JSON.stringify( plan, null, '\t' ) + '\n';
}
