import { randomBytes } from 'node:crypto';
import {
	copyFileSync,
	cpSync,
	existsSync,
	linkSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	rmSync,
	statSync,
} from 'node:fs';
import { join } from 'node:path';
import json2php from 'json2php';
import { fromRoot, write } from '../lib/paths.mjs';
import { wordPressVersion } from './source.mjs';
import { findSqliteDriver } from './sqlite-driver.mjs';

// What belongs to WordPress itself, should the source be somebody's working site.
const CORE = /^(index\.php|wp-admin|wp-includes|wp-(?!config).*\.php)$/;

function linkOrCopy( from, to ) {
	try {
		linkSync( from, to );
	} catch {
		copyFileSync( from, to );
	}
}

function copyTree( from, to, copyFile ) {
	if ( statSync( from ).isDirectory() ) {
		mkdirSync( to, { recursive: true } );
		for ( const name of readdirSync( from ) ) {
			copyTree( join( from, name ), join( to, name ), copyFile );
		}
	} else if ( ! existsSync( to ) ) {
		copyFile( from, to );
	}
}

/** Puts WordPress in a site's web root, and keeps what the site added to it. */
export function layOutCore( webRoot, tree, { disposable } ) {
	const stamp = join( webRoot, '.version' );
	const version = wordPressVersion( tree );
	if ( existsSync( stamp ) && readFileSync( stamp, 'utf8' ) === version ) {
		return;
	}
	const copyFile = disposable ? linkOrCopy : copyFileSync;
	mkdirSync( join( webRoot, 'wp-content/plugins' ), { recursive: true } );
	const copy = ( name ) =>
		copyTree( join( tree, name ), join( webRoot, name ), copyFile );
	for ( const name of readdirSync( tree ).filter( ( file ) =>
		CORE.test( file )
	) ) {
		rmSync( join( webRoot, name ), { recursive: true, force: true } );
		copy( name );
	}
	copy( 'wp-content/themes' );
	write( stamp, version );
}

export async function addSqlite( webRoot ) {
	const driver = await findSqliteDriver();
	cpSync( driver, join( webRoot, 'wp-content/sqlite' ), { recursive: true } );
	write(
		join( webRoot, 'wp-content/db.php' ),
		"<?php\ndefine( 'DB_ENGINE', 'sqlite' );\nrequire __DIR__ . '/sqlite/wp-includes/sqlite/db.php';\n"
	);
}

/** Writes wp-config.php. The database and the log lie beside the web root, out of the server's reach. */
export function configure( webRoot, constants ) {
	const saltFile = join( webRoot, '../salt' );
	if ( ! existsSync( saltFile ) ) {
		write( saltFile, randomBytes( 32 ).toString( 'hex' ) );
	}
	const defines = Object.entries( {
		DB_NAME: 'wordpress',
		DB_USER: '',
		DB_PASSWORD: '',
		DB_HOST: '',
		DB_CHARSET: 'utf8mb4',
		SECRET_KEY: readFileSync( saltFile, 'utf8' ),
		WP_ENVIRONMENT_TYPE: 'local',
		WP_DEBUG: true,
		WP_DEBUG_DISPLAY: false,
		WP_HTTP_BLOCK_EXTERNAL: true,
		DISABLE_WP_CRON: true,
		DISALLOW_FILE_EDIT: true,
		CONCATENATE_SCRIPTS: false,
		FS_METHOD: 'direct',
		...constants,
	} ).map(
		( [ name, value ] ) => `define( '${ name }', ${ json2php( value ) } );`
	);
	write(
		join( webRoot, 'wp-config.php' ),
		[
			'<?php',
			...defines,
			"define( 'DB_DIR', dirname( __DIR__ ) . '/database' );",
			"define( 'WP_DEBUG_LOG', dirname( __DIR__ ) . '/debug.log' );",
			"$table_prefix = 'wp_';",
			"require_once ABSPATH . 'wp-settings.php';\n",
		].join( '\n' )
	);
	cpSync(
		fromRoot( 'bin/wordpress/php/local-site.php' ),
		join( webRoot, 'wp-content/mu-plugins/local-site.php' )
	);
}
