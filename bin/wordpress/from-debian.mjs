import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { write } from '../lib/paths.mjs';
import { capture, succeeds } from '../lib/run.mjs';

const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfive',
	'wordpress-theme-twentytwentyfour',
	// Debian replaces WordPress's bundled libraries with links into these.
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'node-lodash',
	'php-getid3',
];

function debianMirror() {
	const mirror =
		succeeds( 'apt-get', [ '--version' ] ) &&
		capture( 'apt-get', [
			'indextargets',
			'--no-release-info',
			'--format=$(REPO_URI)',
		] )
			.split( '\n' )
			.find( ( address ) => address.endsWith( '/debian/' ) );
	if ( ! mirror ) {
		throw new Error( 'This machine has no Debian package source.' );
	}
	return mirror;
}

/** Unpacks Debian's WordPress with a private apt state, so nothing is installed. */
export function fromDebian( { suite }, scratch ) {
	const at = ( path ) => join( scratch, path );
	write(
		at( 'sources.list' ),
		`deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${ debianMirror() } ${ suite } main\n`
	);
	for ( const folder of [ 'lists/partial', 'archives/partial', 'empty' ] ) {
		mkdirSync( at( folder ), { recursive: true } );
	}
	const settings = Object.entries( {
		'APT::Sandbox::User': userInfo().username,
		'Dir::Etc::SourceList': at( 'sources.list' ),
		'Dir::Etc::SourceParts': at( 'empty' ),
		'Dir::State::Lists': at( 'lists' ),
		'Dir::State::status': '/dev/null',
		'Dir::Cache': scratch,
	} ).flatMap( ( setting ) => [ '-o', setting.join( '=' ) ] );
	const inScratch = ( command, ...args ) =>
		capture( command, args, { cwd: scratch } );

	inScratch( 'apt-get', '-qq', ...settings, 'update' );
	inScratch( 'apt-get', '-qq', ...settings, 'download', ...PACKAGES );
	for ( const file of readdirSync( scratch ) ) {
		if ( file.endsWith( '.deb' ) ) {
			inScratch( 'dpkg-deb', '-x', file, 'unpacked' );
		}
	}
	const tree = at( 'unpacked/usr/share/wordpress' );
	rmSync( join( tree, '.htaccess' ), { force: true } );
	rmSync( join( tree, 'wp-config.php' ), { force: true } );
	inScratch( 'find', tree, '-xtype', 'l', '-delete' );
	inScratch( 'cp', '-rL', tree, 'wordpress' );
	return at( 'wordpress' );
}
