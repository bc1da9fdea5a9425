// Takes the pictures in docs/images from a real editor: `npm run build && node tests/screenshots/editor.mjs`.
import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { ADMIN, startSite } from '../../bin/wordpress/site.mjs';
import helpers from '../e2e/editor/helpers.js';
import browsers from '../support/chromium.js';
import { content } from './content.mjs';

const { button, clickTool, panelOf, slider, tile } = helpers;

async function openEditor( site, browser ) {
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

async function takePictures( page ) {
	const canvas = page.frameLocator( '[name=editor-canvas]' );
	const panel = panelOf( page );
	const save = ( name, target, options ) =>
		target.screenshot( {
			path: fromRoot( `docs/images/${ name }.png` ),
			...options,
		} );
	const settle = () => page.waitForTimeout( 1200 );
	const pick = async ( text ) => {
		const clientId = await canvas
			.locator( '[data-block]', { hasText: text } )
			.last()
			.getAttribute( 'data-block' );
		await page.evaluate(
			( id ) =>
				window.wp.data
					.dispatch( 'core/block-editor' )
					.selectBlock( id, null ),
			clientId
		);
		await settle();
	};
	const saveSpan = async ( name, first, last ) => {
		const [ top, bottom, { x, width } ] = await Promise.all(
			[ first, last, panel ].map( ( part ) => part.boundingBox() )
		);
		await save( name, page, {
			clip: {
				x,
				width,
				y: top.y - 8,
				height: bottom.y + bottom.height - top.y + 16,
			},
		} );
	};

	await canvas
		.locator( '.editor-visual-editor__post-title-wrapper' )
		.evaluate( ( title ) => ( title.style.display = 'none' ) );
	await pick( 'Make every word' );
	await button( panel, 'Effect: Blur' ).click();
	await settle();
	// Without moving focus, which would close the gallery.
	await slider( panel, 'Preview position' ).evaluate( ( input ) => {
		Object.getOwnPropertyDescriptor(
			window.HTMLInputElement.prototype,
			'value'
		).set.call( input, 33 );
		input.dispatchEvent( new window.Event( 'input', { bubbles: true } ) );
	} );
	await settle();
	await save( 'editor', page );
	await page.keyboard.press( 'Escape' );
	await canvas.locator( 'body' ).dispatchEvent( 'pointerdown' );

	await page.setViewportSize( { width: 1440, height: 2200 } );
	await settle();
	await saveSpan(
		'panel',
		panel.getByRole( 'heading', { name: 'Animation' } ),
		button( panel, 'Presets' )
	);

	await pick( 'Pick an effect' );
	await saveSpan(
		'curve',
		panel.getByRole( 'heading', { name: 'Look' } ),
		panel.locator( '.letterplay-curve' )
	);
	await pick( 'Start now' );
	await slider( panel, 'Keyframe 2' ).click();
	await saveSpan(
		'keyframes',
		panel.getByRole( 'group', { name: 'Keyframes' } ),
		button( panel, 'Add property' )
	);

	await pick( 'Our story' );
	await clickTool( page, 'Animation' );
	await tile( page, 'Rise' ).waitFor();
	await settle();
	const toolbar = await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.boundingBox();
	await save( 'gallery', page, {
		clip: { x: toolbar.x - 24, y: toolbar.y - 16, width: 760, height: 620 },
	} );
	await page.keyboard.press( 'Escape' );

	await button( page, 'Page animations' ).click();
	await settle();
	await save( 'overview', page.locator( '.letterplay-overview' ) );
}

const site = await startSite();
const browser = await chromium.launch( browsers.launchOptions );
try {
	await takePictures( await openEditor( site, browser ) );
} finally {
	await browser.close();
	await site.stop();
}
