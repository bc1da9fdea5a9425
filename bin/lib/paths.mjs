import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath( new URL( '../..', import.meta.url ) );

export const fromRoot = ( ...parts ) => join( root, ...parts );

/** Writes a file, and the folders that lead to it. */
export function write( path, content ) {
	mkdirSync( dirname( path ), { recursive: true } );
	writeFileSync( path, content );
}
