import { createServer } from 'node:net';

/** A loopback port that nothing listens on: the preferred one if it can be had. */
export function freePort( preferred = 0 ) {
	return new Promise( ( resolve, reject ) => {
		const server = createServer()
			.once( 'error', ( error ) =>
				preferred ? resolve( freePort() ) : reject( error )
			)
			.listen( preferred, '127.0.0.1', () => {
				const { port } = server.address();
				server.close( () => resolve( port ) );
			} );
	} );
}
