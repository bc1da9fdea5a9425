// npm runs this after every install, and before it packs. Only a package needs building.
import { realpathSync } from 'node:fs';
import { root } from './lib/paths.mjs';

const { npm_command: command, npm_config_local_prefix: project = root } =
	process.env;
// For a git URL, npm clones the repository and packs it for another project.
const isForAnotherProject = realpathSync( project ) !== realpathSync( root );

if ( command === 'pack' || isForAnotherProject ) {
	await import( './zip.mjs' );
}
