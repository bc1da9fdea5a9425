const { execFile, spawn } = require( 'node:child_process' );
const { once } = require( 'node:events' );
const { existsSync, readFileSync } = require( 'node:fs' );
const { createServer } = require( 'node:http' );
const { join } = require( 'node:path' );
const { test, expect } = require( '@playwright/test' );
const AdmZip = require( 'adm-zip' );

const root = join( __dirname, '../..' );

async function start( folder ) {
	const launcher = spawn(
		process.execPath,
		[ 'bin/start.mjs', '--no-build', '--site', folder ],
		{ cwd: root }
	);
	const exited = once( launcher, 'exit' );
	let output = '';
	launcher.stdout.on( 'data', ( text ) => ( output += text ) );
	launcher.stderr.on( 'data', ( text ) => ( output += text ) );
	await expect
		.poll( () => output, { timeout: 90_000 } )
		.toContain( 'Ctrl+C' );
	const printed = ( label ) =>
		output.match( new RegExp( `${ label } +(.+)` ) )[ 1 ];
	return {
		showcase: printed( 'Showcase' ),
		editor: printed( 'Editor' ),
		login: printed( 'Login' ).split( ' / ' ),
		async stop() {
			launcher.kill( 'SIGINT' );
			return ( await exited )[ 0 ];
		},
	};
}

/** The addresses, in the kernel's hexadecimal, that listen on a URL's port. */
function listeners( url ) {
	const port = Number( new URL( url ).port )
		.toString( 16 )
		.padStart( 4, '0' );
	return [ '/proc/net/tcp', '/proc/net/tcp6' ]
		.filter( existsSync )
		.flatMap( ( file ) => [
			...readFileSync( file, 'utf8' ).matchAll(
				new RegExp( `(\\w+):${ port } \\S+ 0A `, 'gi' )
			),
		] )
		.map( ( match ) => match[ 1 ] );
}

const runNode = ( args, env ) =>
	new Promise( ( resolve ) =>
		execFile(
			process.execPath,
			args,
			{ cwd: root, env },
			( error, stdout, stderr ) =>
				resolve( { code: error?.code ?? 0, output: stdout + stderr } )
		)
	);

test( 'npm start serves the showcase on loopback, stops cleanly and keeps the site', async ( {
	request,
} ) => {
	test.skip(
		process.platform !== 'linux',
		'It reads the listening sockets from /proc.'
	);
	const folder = test.info().outputPath( 'a site' );

	const first = await start( folder );
	try {
		expect( listeners( first.showcase ) ).toEqual( [ '0100007F' ] );
		expect(
			await ( await request.get( first.showcase ) ).text()
		).toContain( 'data-letterplay' );

		const [ log, pwd ] = first.login;
		const editor = await request.post(
			new URL( '/wp-login.php', first.editor ).href,
			{
				form: { log, pwd, redirect_to: first.editor },
			}
		);
		expect( editor.url() ).toBe( first.editor );

		const nonce = await request.get(
			new URL( 'admin-ajax.php?action=rest-nonce', first.editor ).href
		);
		await request.post(
			new URL( '/wp-json/wp/v2/settings', first.editor ).href,
			{
				headers: { 'X-WP-Nonce': await nonce.text() },
				data: { title: 'Kept between runs' },
			}
		);
	} finally {
		expect( await first.stop() ).toBe( 0 );
	}
	expect( listeners( first.showcase ) ).toEqual( [] );

	const second = await start( folder );
	try {
		expect(
			await ( await request.get( second.showcase ) ).text()
		).toContain( 'Kept between runs' );
	} finally {
		await second.stop();
	}
} );

test( 'npm start says what is wrong with its options', async () => {
	for ( const [ args, message ] of [
		[ [ '--wordpress', __dirname ], 'is not a WordPress folder' ],
		[ [ '--port', 'eighty' ], '--port takes a number' ],
		[ [ '--colour' ], "Unknown option '--colour'" ],
	] ) {
		expect( await runNode( [ 'bin/start.mjs', ...args ] ) ).toEqual( {
			code: 1,
			output: expect.stringContaining( message ),
		} );
	}
} );

test( 'without Debian, WordPress is downloaded, or the user is told what to do', async () => {
	const archive = new AdmZip();
	archive.addFile(
		'wordpress/wp-includes/version.php',
		Buffer.from( "<?php $wp_version = '7.0';" )
	);
	let status = 503;
	const mirror = createServer( ( request, response ) =>
		response
			.writeHead( request.url === '/latest.zip' ? status : 404 )
			.end( archive.toBuffer() )
	).listen( 0, '127.0.0.1' );
	await once( mirror, 'listening' );

	const cache = test.info().outputPath( 'cache' );
	const tree = join( cache, 'wordpress/latest' );
	const find = () =>
		runNode(
			[
				'-e',
				"import( './bin/wordpress/source.mjs' ).then( ( m ) => m.findWordPress( 'latest' ) )",
			],
			{
				// No apt-get is on this path.
				PATH: cache,
				LETTERPLAY_CACHE: cache,
				LETTERPLAY_WORDPRESS_MIRROR: `http://127.0.0.1:${ mirror.address().port }`,
			}
		);

	try {
		expect( ( await find() ).output ).toMatch(
			/answered 503[^]*set LETTERPLAY_WORDPRESS to that folder/
		);
		expect( existsSync( tree ) ).toBe( false );

		status = 200;
		expect( ( await find() ).code ).toBe( 0 );
		expect( existsSync( join( tree, 'wp-includes/version.php' ) ) ).toBe(
			true
		);

		status = 503;
		expect( await find() ).toEqual( { code: 0, output: '' } );
	} finally {
		mirror.close();
	}
} );
