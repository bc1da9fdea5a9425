// With `--beside`, another built checkout takes its turns in the playing and scrolling rows.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { startSite } from '../../bin/wordpress/site.mjs';

export const OTHER = 'the other checkout';

export async function startOtherSite( checkout ) {
	const site = await startSite( { plugin: false } );
	cpSync(
		join( checkout, 'plugin' ),
		join( site.webRoot, 'wp-content/plugins/letterplay' ),
		{ recursive: true }
	);
	await site.php(
		"require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin( 'letterplay/letterplay.php' );"
	);
	return site;
}
