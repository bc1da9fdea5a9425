const { execFileSync, spawn } = require( 'node:child_process' );
const { once } = require( 'node:events' );
const { existsSync, mkdtempSync, rmSync, writeFileSync } = require( 'node:fs' );
const { tmpdir, userInfo } = require( 'node:os' );
const { delimiter, join } = require( 'node:path' );
const { expect } = require( '@playwright/test' );

/** Starts a MariaDB of our own, on a socket in a private folder and no port. */
async function startMariaDb() {
	const folder = mkdtempSync( join( tmpdir(), 'letterplay-mariadb-' ) );
	const socket = join( folder, 'socket' );
	const setup = join( folder, 'setup.sql' );
	const env = {
		...process.env,
		PATH: `${ process.env.PATH }${ delimiter }/usr/sbin`,
	};
	const shared = [
		'--no-defaults',
		`--datadir=${ folder }/data`,
		`--user=${ userInfo().username }`,
	];

	writeFileSync( setup, 'CREATE DATABASE wordpress;' );
	execFileSync(
		'mariadb-install-db',
		[ ...shared, '--auth-root-authentication-method=normal' ],
		{ env, stdio: 'pipe' }
	);
	const server = spawn(
		'mariadbd',
		[
			...shared,
			'--skip-networking',
			`--socket=${ socket }`,
			`--init-file=${ setup }`,
		],
		{ env, stdio: 'ignore' }
	);
	const exited = once( server, 'exit' );
	await expect
		.poll( () => existsSync( socket ), { timeout: 60_000 } )
		.toBe( true );

	return {
		constants: { DB_HOST: `localhost:${ socket }`, DB_USER: 'root' },
		async stop() {
			server.kill();
			await exited;
			rmSync( folder, { recursive: true } );
		},
	};
}

module.exports = { startMariaDb };
