// Writes the committed files that derive from the source. With --check, fails if one is stale.
import { existsSync, readFileSync } from 'node:fs';
import { DRIVER_TABLE, driverTable } from './build/drivers.mjs';
import { blueprint } from './generate/blueprint.mjs';
import { pot } from './generate/pot.mjs';
import { reference } from './generate/reference.mjs';
import { fromRoot, write } from './lib/paths.mjs';
import { main } from './lib/run.mjs';

const FILES = {
	[ DRIVER_TABLE ]: driverTable,
	'.wordpress-org/blueprints/blueprint.json': blueprint,
	'docs/reference.md': reference,
	'plugin/languages/letterplay.pot': pot,
};

await main( async () => {
	for ( const [ file, generate ] of Object.entries( FILES ) ) {
		const path = fromRoot( file );
		const content = await generate();
		if ( ! process.argv.includes( '--check' ) ) {
			write( path, content );
		} else if (
			! existsSync( path ) ||
			readFileSync( path, 'utf8' ) !== content
		) {
			throw new Error(
				`${ file } is out of date. Run: npm run generate`
			);
		}
		console.log( `${ file } is up to date.` );
	}
} );
