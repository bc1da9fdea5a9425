import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { fromRoot, root } from './paths.mjs';

function spawn( command, args, { env, ...options } ) {
	return spawnSync( command, args, {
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
}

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
