// Usage: node cli.mjs VERSION [PHP's arguments]
import { Writable } from 'node:stream';
import { loadNodeRuntime, useHostFilesystem } from '@php-wasm/node';
import { PHP } from '@php-wasm/universal';

const [ version, ...args ] = process.argv.slice( 2 );

const php = new PHP(
	await loadNodeRuntime( version, { emscriptenOptions: { processId: 1 } } )
);
await php.setSapiName( 'cli' );
useHostFilesystem( php );

// It cannot start programs, and PHPUnit copes only if it is told so.
const { stdout, stderr, exitCode } = await php.cli(
	[ 'php', '-d', 'disable_functions=shell_exec,proc_open,popen', ...args ],
	{ env: process.env, cwd: process.cwd() }
);
await Promise.all( [
	stdout.pipeTo( Writable.toWeb( process.stdout ), { preventClose: true } ),
	stderr.pipeTo( Writable.toWeb( process.stderr ), { preventClose: true } ),
] );
process.exit( await exitCode );
