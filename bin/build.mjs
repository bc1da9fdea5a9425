// Usage: node bin/build.mjs [front] [data] [editor] [blocks] [library] [--dev]
import { parseArgs } from 'node:util';
import { DRIVER_TABLE, driverTable } from './build/drivers.mjs';
import { fromRoot, write } from './lib/paths.mjs';
import { main } from './lib/run.mjs';

const PARTS = [ 'front', 'data', 'editor', 'blocks', 'library' ];

await main( async () => {
	const { values, positionals } = parseArgs( {
		allowPositionals: true,
		options: { dev: { type: 'boolean', default: false } },
	} );
	write( fromRoot( DRIVER_TABLE ), await driverTable() );
	for ( const part of positionals.length ? positionals : PARTS ) {
		if ( ! PARTS.includes( part ) ) {
			throw new Error(
				`"${ part }" is not one of ${ PARTS.join( ', ' ) }.`
			);
		}
		console.log( `Building ${ part }` );
		const { default: build } = await import( `./build/${ part }.mjs` );
		await build( values );
	}
} );
