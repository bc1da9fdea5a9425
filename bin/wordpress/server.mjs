import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { spawnEmbeddedServer } from './embedded-server.mjs';
import { spawnNativeServer } from './native-server.mjs';

async function isListening( port ) {
	const socket = connect( port, '127.0.0.1' );
	try {
		await once( socket, 'connect' );
		return true;
	} catch {
		return false;
	} finally {
		socket.destroy();
	}
}

/** Serves a web root on loopback, and gives the function that stops it. */
export async function serve( webRoot, port, embeddedPhp ) {
	const stdio = [ 'pipe', 'ignore', 'pipe' ];
	const server = embeddedPhp
		? spawnEmbeddedServer( webRoot, port, stdio, embeddedPhp )
		: spawnNativeServer( webRoot, port, stdio );
	let output = '';
	server.stderr.on( 'data', ( text ) => {
		output = ( output + text ).slice( -2000 );
	} );
	let running = true;
	const closed = once( server, 'close' ).then( () => ( running = false ) );

	while ( ! ( await isListening( port ) ) ) {
		if ( ! running ) {
			throw new Error( `PHP did not start.\n${ output }` );
		}
		await delay( 50 );
	}
	return async () => {
		server.stdin.end();
		await closed;
	};
}
