import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { freePort } from './lib/free-port.mjs';
import { installPackages } from './lib/install.mjs';
import { fromRoot } from './lib/paths.mjs';
import { main, run } from './lib/run.mjs';

const USAGE = `Usage: npm start -- [options]

  --wordpress FOLDER  Take WordPress from this folder, which is only read
  --port NUMBER       Listen on this port (default: 8888, or any free one)
  --site FOLDER       Keep the site here (default: .site)
  --no-build          Use the last build`;

async function choosePort( wanted ) {
	if ( wanted === undefined ) {
		return freePort( 8888 );
	}
	const port = Number( wanted );
	if ( ! Number.isInteger( port ) || port < 1 || port > 65535 ) {
		throw new Error( '--port takes a number from 1 to 65535.' );
	}
	if ( ( await freePort( port ) ) !== port ) {
		throw new Error(
			`Port ${ port } is not free. Choose another, or leave --port out.`
		);
	}
	return port;
}

// npm runs scripts in the package's folder, wherever they were typed.
const fromShell = ( path ) =>
	path && resolve( process.env.INIT_CWD ?? '', path );

await main( async () => {
	const { values: options } = parseArgs( {
		options: {
			wordpress: { type: 'string' },
			port: { type: 'string' },
			site: { type: 'string' },
			'no-build': { type: 'boolean' },
			help: { type: 'boolean' },
		},
	} );
	if ( options.help ) {
		console.log( USAGE );
		return;
	}
	const port = await choosePort( options.port );

	installPackages();
	// These need the packages.
	const { findWordPress } = await import( './wordpress/source.mjs' );
	const { ADMIN, startSite } = await import( './wordpress/site.mjs' );

	const source = await findWordPress(
		'latest',
		fromShell( options.wordpress )
	);
	if ( ! options[ 'no-build' ] ) {
		run( 'node', [ 'bin/build.mjs' ] );
	}

	console.log( 'Starting WordPress' );
	const folder = fromShell( options.site ) ?? fromRoot( '.site' );
	const site = await startSite( { folder, port, source } );
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, () => site.stop().then( () => process.exit() ) );
	}
	const { id, link } = await site.showcase();

	console.log( `
WordPress ${ site.version } is running with Letterplay.

  Showcase  ${ link }
  Editor    ${ site.url }/wp-admin/post.php?post=${ id }&action=edit
  Login     ${ ADMIN.username } / ${ ADMIN.password }

Press Ctrl+C to stop. The site is kept in ${ folder }.` );
} );
