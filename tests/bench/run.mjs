// Usage: npm run bench -- [row…] [--rounds N] [--beside FOLDER] [--no-build]
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackages } from '../../bin/lib/install.mjs';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { main, run } from '../../bin/lib/run.mjs';
import { installTestTools } from '../../bin/lib/test-tools.mjs';

await main( async () => {
	const { values, positionals } = parseArgs( {
		allowPositionals: true,
		options: {
			rounds: { type: 'string' },
			beside: { type: 'string' },
			'no-build': { type: 'boolean' },
		},
	} );
	if ( values.rounds !== undefined && ! /^[1-9]\d*$/.test( values.rounds ) ) {
		throw new Error( '--rounds takes a whole number, 1 or more.' );
	}
	installTestTools();
	installPackages( fromRoot( 'tests/bench' ) );
	if ( ! values[ 'no-build' ] ) {
		run( 'node', [ 'bin/build.mjs' ] );
	}
	// It needs the packages.
	const { compare } = await import( './compare.mjs' );
	await compare(
		positionals,
		values.rounds && Number( values.rounds ),
		values.beside && resolve( values.beside )
	);
} );
