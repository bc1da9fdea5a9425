import { spawn } from 'node:child_process';
import { installPackages } from '../lib/install.mjs';
import { fromRoot } from '../lib/paths.mjs';

export function spawnEmbeddedServer( webRoot, port, stdio, version ) {
	const folder = fromRoot( 'bin/wordpress/embedded' );
	installPackages( folder );
	return spawn( process.execPath, [ 'serve.mjs', webRoot, port, version ], {
		cwd: folder,
		stdio,
	} );
}
