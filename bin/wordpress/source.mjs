import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cachedFolder } from '../lib/cached-folder.mjs';
import { fromDebian } from './from-debian.mjs';
import { fromWordPressOrg } from './from-wordpress-org.mjs';

const RELEASES = {
	latest: {
		variable: 'LETTERPLAY_WORDPRESS',
		suite: 'sid',
		archive: 'latest.zip',
	},
	oldest: {
		variable: 'LETTERPLAY_WORDPRESS_OLDEST',
		suite: 'trixie',
		archive: 'wordpress-6.8.zip',
	},
};

const SOURCES = {
	"Debian's packages": fromDebian,
	'wordpress.org': fromWordPressOrg,
};

export function wordPressVersion( tree ) {
	const file = join( tree, 'wp-includes/version.php' );
	if ( ! existsSync( file ) ) {
		throw new Error(
			`${ tree } is not a WordPress folder. Name the folder that holds wp-admin and wp-includes.`
		);
	}
	return readFileSync( file, 'utf8' ).match( /\$wp_version = '(.+?)'/ )[ 1 ];
}

function checked( tree ) {
	const version = wordPressVersion( tree );
	if ( version.localeCompare( '6.8', 'en', { numeric: true } ) < 0 ) {
		throw new Error(
			`${ tree } holds WordPress ${ version }, and Letterplay needs 6.8 or later.`
		);
	}
	return tree;
}

async function download( release, scratch ) {
	for ( const [ name, fetchTree ] of Object.entries( SOURCES ) ) {
		console.log( `Getting WordPress from ${ name }` );
		try {
			return checked( await fetchTree( release, scratch ) );
		} catch ( error ) {
			console.log( `  ${ error.message }` );
		}
	}
	throw new Error(
		`WordPress could not be downloaded. Unpack a copy of it anywhere, set ${ release.variable } to that folder, and run this again.`
	);
}

/** A folder of WordPress's files, to be read and never changed. */
export async function findWordPress( name, folder ) {
	const release = RELEASES[ name ];
	const named = folder ?? process.env[ release.variable ];
	return named
		? checked( resolve( named ) )
		: cachedFolder( `wordpress/${ name }`, ( scratch ) =>
				download( release, scratch )
			);
}
