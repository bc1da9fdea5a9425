import { spawn } from 'node:child_process';
import { succeeds } from '../lib/run.mjs';

// PHP leaves its workers running when it is killed. This ends the whole group
// as soon as our end of the pipe closes, however we come to exit.
const SUPERVISOR = 'exec 3<&0; ( cat <&3; kill 0 ) & "$@"; kill 0';

const SETTINGS = [
	'opcache.enable_cli=1',
	'opcache.revalidate_freq=0',
	'opcache.file_update_protection=1',
	'upload_max_filesize=64M',
	'post_max_size=64M',
	'max_execution_time=0',
];

export const hasNativePhp = () =>
	process.platform !== 'win32' &&
	succeeds( 'php', [
		'-r',
		'exit( PHP_VERSION_ID >= 70400 && extension_loaded( "pdo_sqlite" ) ? 0 : 1 );',
	] );

export const spawnNativeServer = ( webRoot, port, stdio ) =>
	spawn(
		'sh',
		[
			...[ '-c', SUPERVISOR, 'sh', 'php', '-q' ],
			...SETTINGS.flatMap( ( setting ) => [ '-d', setting ] ),
			...[ '-S', `127.0.0.1:${ port }`, '-t', webRoot ],
		],
		{
			stdio,
			detached: true,
			env: { ...process.env, PHP_CLI_SERVER_WORKERS: '4' },
		}
	);
