import { existsSync, readFileSync } from 'node:fs';
import { run, succeeds } from './run.mjs';

const isDebian = () =>
	existsSync( '/etc/os-release' ) &&
	/^ID=debian$/m.test( readFileSync( '/etc/os-release', 'utf8' ) );

/** Installs the missing ones of some Debian packages, or says how to where it may not. */
export function installSystemPackages( names ) {
	if ( ! isDebian() ) {
		console.log(
			`This needs your system's equivalents of: ${ names.join( ' ' ) }`
		);
		return;
	}
	const missing = names.filter(
		( name ) => ! succeeds( 'dpkg', [ '--status', name ] )
	);
	if ( ! missing.length ) {
		return;
	}
	const install = [
		'install',
		'--yes',
		'--no-install-recommends',
		...missing,
	];
	if ( process.getuid() !== 0 ) {
		console.log(
			`Some packages are missing. Run: sudo apt-get ${ install.join( ' ' ) }`
		);
		return;
	}
	console.log( `Installing ${ missing.join( ' ' ) }` );
	const quietly = {
		stdio: 'pipe',
		env: { DEBIAN_FRONTEND: 'noninteractive' },
	};
	run( 'apt-get', [ 'update' ], quietly );
	run( 'apt-get', install, quietly );
}
