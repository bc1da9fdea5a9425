import { randomUUID } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdtempSync,
	readFileSync,
	rmSync,
	symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import json2php from 'json2php';
import { freePort } from '../lib/free-port.mjs';
import { fromRoot, write } from '../lib/paths.mjs';
import { addSqlite, configure, layOutCore } from './files.mjs';
import { hasNativePhp } from './native-server.mjs';
import { serve } from './server.mjs';
import { findWordPress, wordPressVersion } from './source.mjs';

export const ADMIN = { username: 'admin', password: 'password' };

function addPlugin( webRoot, { link } ) {
	const folder = join( webRoot, 'wp-content/plugins/letterplay' );
	rmSync( folder, { recursive: true, force: true } );
	if ( link ) {
		symlinkSync( fromRoot( 'plugin' ), folder );
	} else {
		cpSync( fromRoot( 'plugin' ), folder, { recursive: true } );
	}
}

/**
 * Starts a WordPress site on loopback, and installs it if it is new.
 *
 * @param {Object}  options
 * @param {string}  [options.folder]      Where to keep the site. Without it, the site is deleted when it stops.
 * @param {number}  [options.port]
 * @param {string}  [options.release]     `latest` or `oldest`.
 * @param {string}  [options.source]      A WordPress folder to use in place of that release.
 * @param {boolean} [options.plugin]      Whether Letterplay is there and active.
 * @param {Object}  [options.constants]   For wp-config.php. With `DB_HOST`, MySQL replaces SQLite.
 * @param {string}  [options.embeddedPhp] A version of Playground's PHP to use in place of the machine's.
 */
export async function startSite( {
	folder,
	port,
	release = 'latest',
	source,
	plugin = true,
	constants = {},
	embeddedPhp = hasNativePhp() ? undefined : '8.3',
} = {} ) {
	const tree = await findWordPress( release, source );
	const disposable = ! folder;
	folder ??= mkdtempSync( join( tmpdir(), 'letterplay-site-' ) );
	port ??= await freePort();
	const url = `http://127.0.0.1:${ port }`;
	const webRoot = join( folder, 'public' );
	const logFile = join( folder, 'debug.log' );
	let stopServer;

	const log = () =>
		existsSync( logFile ) ? readFileSync( logFile, 'utf8' ) : '';

	const setConstants = ( more ) =>
		configure( webRoot, {
			WP_HOME: url,
			WP_SITEURL: url,
			...constants,
			...more,
		} );

	/** Runs a function body inside WordPress, with `$args`, and gives what it returns. */
	async function php( code, args = null, prelude = '' ) {
		const name = `run-${ randomUUID() }.php`;
		write(
			join( webRoot, name ),
			`<?php ${ prelude } require __DIR__ . '/wp-load.php';
			echo json_encode( ( function ( $args ) { ${ code }
			} )( ${ json2php( args ) } ) );`
		);
		const response = await fetch( `${ url }/${ name }`, {
			redirect: 'manual',
		} );
		const text = await response.text();
		rmSync( join( webRoot, name ) );
		try {
			return JSON.parse( text );
		} catch {
			const message = text
				.replace( /<style[^]*<\/style>|<[^>]*>/g, '' )
				.trim();
			throw new Error(
				`WordPress answered ${ response.status }: ${ message }\n${ log().slice( -2000 ) }`
			);
		}
	}

	const script = ( name, ...rest ) =>
		php(
			readFileSync(
				fromRoot( 'bin/wordpress/php', name ),
				'utf8'
			).replace( '<?php', '' ),
			...rest
		);

	async function stop() {
		await stopServer?.();
		if ( disposable ) {
			rmSync( folder, { recursive: true, force: true } );
		}
	}

	try {
		layOutCore( webRoot, tree, { disposable } );
		setConstants();
		if ( ! constants.DB_HOST ) {
			await addSqlite( webRoot );
		}
		if ( plugin ) {
			// Embedded PHP sees only the site's folder, so a link would lead nowhere.
			addPlugin( webRoot, { link: ! disposable && ! embeddedPhp } );
		}
		stopServer = await serve( webRoot, port, embeddedPhp );
		await script(
			'install.php',
			ADMIN,
			"define( 'WP_INSTALLING', true );"
		);
		if ( plugin ) {
			await script( 'activate.php' );
		}
	} catch ( error ) {
		await stop();
		throw error;
	}

	return {
		url,
		webRoot,
		version: wordPressVersion( tree ),
		log,
		php,
		setConstants,
		/** Publishes block markup as a page, and gives its `id` and `link`. */
		publish: ( content ) =>
			script( 'publish.php', {
				post_title: 'Sample',
				post_content: content,
			} ),
		/** Publishes the showcase page if it is missing, and gives its `id` and `link`. */
		showcase: () => script( 'showcase.php' ),
		stop,
	};
}
