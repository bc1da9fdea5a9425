// Serves a web root with Playground's PHP until standard input closes.
// Playground's own command listens on every interface, so it is not used.
import { createServer } from 'node:http';
import { basename, dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createNodeFsMountHandler, loadNodeRuntime } from '@php-wasm/node';
import { PHP, PHPRequestHandler, setPhpIniEntries } from '@php-wasm/universal';

const [ webRoot, port, version ] = process.argv.slice( 2 );

process.stdin.on( 'close', () => process.exit() ).resume();

const createRuntime = () =>
	loadNodeRuntime( version, { emscriptenOptions: { processId: 1 } } );

const php = new PHP( await createRuntime() );
// The embedded runtime leaks, so it is replaced now and then, and after a crash.
php.enableRuntimeRotation( {
	recreateRuntime: createRuntime,
	maxRequests: 400,
} );
await php.setSapiName( 'cli-server' );
await setPhpIniEntries( php, { 'opcache.revalidate_freq': 0 } );
php.mkdir( '/site' );
await php.mount( '/site', createNodeFsMountHandler( dirname( webRoot ) ) );

const handler = new PHPRequestHandler( {
	php,
	documentRoot: `/site/${ basename( webRoot ) }`,
	absoluteUrl: `http://127.0.0.1:${ port }`,
	// Otherwise every visitor would share one login.
	cookieStore: false,
	getFileNotFoundAction: () => ( {
		type: 'internal-redirect',
		uri: '/index.php',
	} ),
} );

// There is one PHP, so requests take turns.
let queue = Promise.resolve();

createServer( async ( request, response ) => {
	try {
		const { url, method, headers } = request;
		const body = await buffer( request );
		const turn = queue.then( () =>
			handler.request( { url, method, headers, body } )
		);
		queue = turn.catch( () => {} );
		const answer = await turn;
		response
			.writeHead( answer.httpStatusCode, answer.headers )
			.end( answer.bytes );
	} catch ( error ) {
		response.writeHead( 500 ).end( error.message );
	}
} ).listen( port, '127.0.0.1' );
