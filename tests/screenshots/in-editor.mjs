import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { ADMIN, startSite } from '../../bin/wordpress/site.mjs';
import browsers from '../support/chromium.js';

export const save = ( name, target, options ) =>
	target.screenshot( {
		path: fromRoot( `docs/images/${ name }.png` ),
		style: '.components-snackbar{display:none!important}',
		...options,
	} );

async function openEditor( site, browser, content ) {
	const id = await site.php(
		"wp_set_current_user( 1 ); kses_remove_filters(); return wp_insert_post( wp_slash( array( 'post_type' => 'page', 'post_title' => 'Home', 'post_status' => 'publish', 'post_content' => $args ) ) );",
		content
	);
	const page = await browser.newPage( {
		baseURL: site.url,
		viewport: { width: 1440, height: 930 },
	} );
	await page.request.get( '/wp-login.php' );
	await page.request.post( '/wp-login.php', {
		form: { log: ADMIN.username, pwd: ADMIN.password },
		maxRedirects: 0,
	} );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await page.evaluate( () => {
		const { dispatch } = window.wp.data;
		dispatch( 'core/preferences' ).set(
			'core/edit-post',
			'welcomeGuide',
			false
		);
		dispatch( 'core/edit-post' ).openGeneralSidebar( 'edit-post/block' );
	} );
	return page;
}

/** Hands over the editor of a new site, open on a page with this content and no title in sight. */
export async function inEditor( content, takePictures ) {
	const site = await startSite();
	const browser = await chromium.launch( browsers.launchOptions );
	try {
		const page = await openEditor( site, browser, content );
		const canvas = page.frameLocator( '[name=editor-canvas]' );
		await canvas
			.locator( '.editor-visual-editor__post-title-wrapper' )
			.evaluate( ( title ) => ( title.style.display = 'none' ) );
		await takePictures( page, canvas ).catch( async ( e ) => {
			await page.screenshot( { path: '/tmp/ed-fail.png' } );
			throw e;
		} );
	} finally {
		await browser.close();
		await site.stop();
	}
}
