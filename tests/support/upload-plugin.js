const { expect } = require( '@playwright/test' );

/** Installs and activates the zip through the Plugins screen. */
async function uploadPlugin( browser, site ) {
	const { pluginArchive } = await import( '../../bin/build/archive.mjs' );
	const { ADMIN } = await import( '../../bin/wordpress/site.mjs' );
	const context = await browser.newContext( { baseURL: site.url } );
	await context.request.post( 'wp-login.php', {
		form: { log: ADMIN.username, pwd: ADMIN.password },
		maxRedirects: 0,
	} );

	const page = await context.newPage();
	await page.goto( 'wp-admin/plugin-install.php?tab=upload' );
	await page.locator( '#pluginzip' ).setInputFiles( {
		name: 'letterplay.zip',
		mimeType: 'application/zip',
		buffer: pluginArchive(),
	} );
	await page.getByRole( 'button', { name: 'Install Now' } ).click();
	await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
	await expect( page.getByText( 'Plugin activated.' ) ).toBeVisible();
	await context.close();
}

module.exports = { uploadPlugin };
