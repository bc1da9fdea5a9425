import { rmSync } from 'node:fs';
import { installPackages } from './lib/install.mjs';
import { fromRoot, write } from './lib/paths.mjs';
import { main, run } from './lib/run.mjs';

await main( async () => {
	installPackages();
	rmSync( fromRoot( 'plugin/build' ), { recursive: true, force: true } );
	run( 'node', [ 'bin/build.mjs' ] );
	const { pluginArchive } = await import( './build/archive.mjs' );
	write( fromRoot( 'letterplay.zip' ), pluginArchive() );
	console.log( `Wrote ${ fromRoot( 'letterplay.zip' ) }` );
} );
