import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as wait } from 'node:timers/promises';
import { freePort } from '../../bin/lib/free-port.mjs';
import { findProgram } from './find-program.mjs';

/** WebKitGTK, through its WebDriver server on a virtual display. */
export async function openWebKit( { width, height, scale } ) {
	const driverPath = findProgram( 'LETTERPLAY_WEBKIT', [
		'WebKitWebDriver',
	] );
	const screen = `${ ( width + 200 ) * scale }x${ ( height + 200 ) * scale }x24`;
	const port = await freePort();
	const driver = spawn(
		findProgram( 'LETTERPLAY_XVFB', [ 'xvfb-run' ] ),
		[
			'-a',
			'-s',
			`-screen 0 ${ screen }`,
			driverPath,
			`--port=${ port }`,
			'--host=127.0.0.1',
		],
		{
			// In a group of its own, so that the display and the browser end with it.
			detached: true,
			stdio: 'ignore',
			env: { ...process.env, GDK_SCALE: `${ scale }`, no_proxy: '*' },
		}
	);
	const stop = () => {
		process.off( 'exit', stop );
		if ( driver.exitCode === null ) {
			process.kill( -driver.pid );
		}
	};
	process.on( 'exit', stop );
	for ( const signal of [ 'SIGINT', 'SIGTERM' ] ) {
		process.once( signal, () => process.exit( 1 ) );
	}

	async function send( method, path, body ) {
		const response = await fetch( `http://127.0.0.1:${ port }${ path }`, {
			method,
			body: body && JSON.stringify( body ),
		} );
		const { value } = await response.json();
		if ( ! response.ok ) {
			throw new Error( `WebKit: ${ value.error }: ${ value.message }` );
		}
		return value;
	}

	for (
		let tries = 0;
		! ( await send( 'GET', '/status' ).catch( () => false ) );
		tries++
	) {
		if ( tries > 300 || driver.exitCode !== null ) {
			stop();
			throw new Error( 'WebKitWebDriver did not start.' );
		}
		await wait( 100 );
	}
	const { sessionId } = await send( 'POST', '/session', {
		capabilities: { alwaysMatch: { timeouts: { script: 120000 } } },
	} );
	const command = ( method, path, body ) =>
		send( method, `/session/${ sessionId }${ path }`, body );
	const evaluate = ( script, argument = null ) =>
		command( 'POST', '/execute/sync', {
			script:
				typeof script === 'string'
					? `return (0, eval)( ${ JSON.stringify( script ) } )`
					: `return ( ${ script } )( arguments[ 0 ] )`,
			args: [ argument ],
		} );

	// The window is larger than the page by its toolbar.
	const toolbar = await evaluate(
		() => window.outerHeight - window.innerHeight
	);
	await command( 'POST', '/window/rect', {
		width,
		height: height + toolbar,
	} );

	return {
		goto: ( url ) => command( 'POST', '/url', { url } ),
		evaluate,
		async screenshot() {
			// The driver gives the last frame that was painted, however old.
			await evaluate( async () => {
				for ( let frame = 0; frame < 3; frame++ ) {
					await new Promise( requestAnimationFrame );
				}
			} );
			return Buffer.from(
				await command( 'GET', '/screenshot' ),
				'base64'
			);
		},
		async close() {
			await command( 'DELETE', '' ).catch( () => {} );
			const ended = once( driver, 'exit' );
			stop();
			await ended;
		},
	};
}
