import { ADMIN } from '../../../bin/wordpress/site.mjs';
import { cost, inTurns, withPage } from '../measure.mjs';
import { variedPost } from '../samples.mjs';
import { ratioAtMost } from '../targets.mjs';

const STATES = [ 'Letterplay', 'plugin off' ];
const TYPED = 'the tide comes in ';

const setPlugin = ( site, state ) =>
	site.php(
		'update_option( "active_plugins", $args );',
		state === 'Letterplay' ? [ 'letterplay/letterplay.php' ] : []
	);

/** Each sample is a new request, so nothing is remembered from the one before. */
async function timeRequests( site, markup, rounds ) {
	const { id, link } = await site.publish( markup );
	const times = await inTurns( STATES, rounds, async ( state ) => {
		await setPlugin( site, state );
		// Switching empties one of WordPress's caches, and this request fills it again.
		await ( await fetch( link ) ).text();
		const requested = performance.now();
		await ( await fetch( link ) ).text();
		return {
			page: performance.now() - requested,
			content: await site.php(
				`$content = get_post( $args )->post_content;
				$start = hrtime( true );
				apply_filters( 'the_content', $content );
				return ( hrtime( true ) - $start ) / 1e6;`,
				id
			),
		};
	} );
	await setPlugin( site, 'Letterplay' );
	return times;
}

export async function* phpRender( { site: start, rounds = 61 } ) {
	const site = await start();
	const setStyle = ( motionStyle ) =>
		site.php( 'update_option( "letterplay_settings", $args );', {
			motionStyle,
		} );

	const { content, page } = await timeRequests( site, variedPost(), rounds );
	yield [
		'PHP, a page of 200 animated blocks, ms',
		page,
		ratioAtMost( 1.15 ),
	];
	yield [ 'PHP, those blocks alone, ms', content, ratioAtMost( 1.1 ) ];

	await setStyle( 'editorial' );
	const styled = await timeRequests( site, variedPost(), rounds );
	await setStyle( 'none' );
	yield [
		'PHP, that page with a motion style, ms',
		styled.page,
		ratioAtMost( 1.15 ),
	];
}

async function openEditor( page, site, state ) {
	await setPlugin( site, state );
	const { id } = await site.publish( variedPost() );
	await page.request.post( `${ site.url }/wp-login.php`, {
		form: { log: ADMIN.username, pwd: ADMIN.password },
		maxRedirects: 0,
	} );
	await page.setViewportSize( { width: 1280, height: 800 } );
	await page.goto(
		`${ site.url }/wp-admin/post.php?post=${ id }&action=edit`
	);
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/preferences' )
			.set( 'core/edit-post', 'welcomeGuide', false )
	);
	await page
		.frameLocator( '[name=editor-canvas]' )
		.locator( '[data-type="core/paragraph"]' )
		.first()
		.click();
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/edit-post' )
			.openGeneralSidebar( 'edit-post/block' )
	);
	await page.keyboard.type( TYPED );
}

/** Main-thread milliseconds for each key, with the block's sidebar open. */
export async function* typing( { browser, site: start, rounds = 5 } ) {
	const site = await start();
	const { key } = await withPage( browser, ( ...off ) =>
		withPage( browser, async ( ...on ) => {
			const tabs = { 'plugin off': off, Letterplay: on };
			for ( const [ state, [ page ] ] of Object.entries( tabs ) ) {
				await openEditor( page, site, state );
			}
			return inTurns( STATES, rounds, async ( state ) => {
				const [ page, devtools ] = tabs[ state ];
				const { busy } = await cost( devtools, () =>
					page.keyboard.type( TYPED, { delay: 60 } )
				);
				return { key: busy / TYPED.length };
			} );
		} )
	);
	yield [
		'Typing among 200 animated blocks, ms a key',
		key,
		ratioAtMost( 1.1 ),
	];
}
