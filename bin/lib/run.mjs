import { spawn as spawnAsync, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { fromRoot, root } from './paths.mjs';

const optionsFor = ( { env, ...options } ) => ( {
	cwd: root,
	encoding: 'utf8',
	maxBuffer: Infinity,
	// Windows starts npm's commands through .cmd files, which need a shell.
	shell: process.platform === 'win32',
	env: {
		...process.env,
		PATH: [ fromRoot( 'node_modules/.bin' ), process.env.PATH ].join(
			delimiter
		),
		...env,
	},
	...options,
} );

const spawn = ( command, args, options ) =>
	spawnSync( command, args, optionsFor( options ) );

/** Runs a command in view, and throws if it fails. */
export function run( command, args = [], options = {} ) {
	const { status, error, stdout, stderr } = spawn( command, args, {
		stdio: 'inherit',
		...options,
	} );
	if ( status !== 0 ) {
		throw new Error(
			[ `${ command } failed.`, error?.message, stdout, stderr ]
				.filter( Boolean )
				.join( '\n' )
				.trim()
		);
	}
	return stdout;
}

/** Runs a command out of view, and gives what it printed. */
export const capture = ( command, args, options ) =>
	run( command, args, { stdio: 'pipe', ...options } );

/** Starts a command that writes to `log`. Gives a function that waits for it, prints the log, and throws if it failed. */
export function runInBackground( command, args, log ) {
	mkdirSync( dirname( log ), { recursive: true } );
	const file = openSync( log, 'w' );
	const child = spawnAsync(
		command,
		args,
		optionsFor( { stdio: [ 'ignore', file, file ] } )
	);
	closeSync( file );
	const status = new Promise( ( resolve ) =>
		child.on( 'close', resolve ).on( 'error', resolve )
	);
	return async () => {
		const hasFailed = ( await status ) !== 0;
		console.log( readFileSync( log, 'utf8' ) );
		if ( hasFailed ) {
			throw new Error( `${ command } failed.` );
		}
	};
}

export const succeeds = ( command, args, options ) =>
	spawn( command, args, { stdio: 'ignore', ...options } ).status === 0;

/** Runs a script's work, and reports a failure as a message with no stack. */
export async function main( work ) {
	try {
		await work();
	} catch ( error ) {
		console.error(
			`\n${ process.env.DEBUG ? error.stack : error.message }`
		);
		process.exit( 1 );
	}
}
