const { cpSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { startMariaDb } = require( './mariadb' );
const { makeNetwork } = require( './network' );
const { phpProblems } = require( './problems' );
const { uploadPlugin } = require( './upload-plugin' );

/**
 * Starts a site for tests. It takes the options of `startSite`, and these:
 * `theme` (a slug), `mariaDb`, `multisite`, and `uploadZip` to install the plugin as a user would.
 */
async function startHost(
	browser,
	{ theme, mariaDb, multisite, uploadZip, ...options }
) {
	const { startSite } = await import( '../../bin/wordpress/site.mjs' );
	const database = mariaDb ? await startMariaDb() : undefined;
	let site;

	async function stop() {
		await site?.stop();
		await database?.stop();
	}

	try {
		site = await startSite( {
			release: process.env.LETTERPLAY_RELEASE,
			constants: database?.constants,
			plugin: ! uploadZip,
			...options,
		} );
		cpSync(
			join( __dirname, 'themes' ),
			join( site.webRoot, 'wp-content/themes' ),
			{ recursive: true }
		);
		if ( theme ) {
			await site.php( 'switch_theme( $args );', theme );
		}
		if ( multisite ) {
			await makeNetwork( site );
		}
		if ( uploadZip ) {
			await uploadPlugin( browser, site );
		}
		// Each test answers only for what is logged while it runs.
		if ( phpProblems( site ).length ) {
			throw new Error(
				`PHP logged this during set-up:\n${ site.log() }`
			);
		}
	} catch ( error ) {
		await stop();
		throw error;
	}
	return { ...site, stop };
}

module.exports = { startHost };
