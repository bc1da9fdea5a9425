import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	renameSync,
	rmSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fromRoot } from './paths.mjs';

/**
 * Gives a folder under .cache, which is either whole or absent.
 * `make` gets a scratch folder, and returns the folder within it to keep.
 */
export async function cachedFolder( name, make ) {
	const folder = resolve(
		process.env.LETTERPLAY_CACHE ?? fromRoot( '.cache' ),
		name
	);
	if ( existsSync( folder ) ) {
		return folder;
	}
	mkdirSync( dirname( folder ), { recursive: true } );
	const scratch = mkdtempSync( `${ folder }.part-` );
	try {
		const made = await make( scratch );
		// Another process may have finished first.
		if ( ! existsSync( folder ) ) {
			renameSync( made, folder );
		}
	} finally {
		rmSync( scratch, { recursive: true, force: true } );
	}
	return folder;
}
