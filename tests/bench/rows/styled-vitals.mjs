import { inTurns, observe, scrollThrough, withPage } from '../measure.mjs';
import { atMost, within } from '../targets.mjs';

const STYLES = [ 'calm', 'editorial', 'playful', 'bold' ];
const PATTERN = 'twentytwentyfive/page-business-home';

/** The theme's images have no dimensions, so one that arrives after the first paint moves the page with or without the plugin. */
const SIZED_PATTERN = `
	$blocks = resolve_pattern_blocks( parse_blocks( '<!-- wp:pattern {"slug":"' . $args . '"} /-->' ) );
	$tags   = new WP_HTML_Tag_Processor( serialize_blocks( $blocks ) );
	while ( $tags->next_tag( 'img' ) ) {
		list( $width, $height ) = getimagesize( get_theme_file_path( strstr( $tags->get_attribute( 'src' ), 'assets/' ) ) );
		$tags->set_attribute( 'width', (string) $width );
		$tags->set_attribute( 'height', (string) $height );
	}
	return $tags->get_updated_html();`;

async function visit( page, link ) {
	await observe( page, 'largest-contentful-paint' );
	await observe( page, 'layout-shift' );
	// The theme's font swap moves the page with or without the plugin.
	await page.route( /\.woff2/, ( route ) => route.abort() );
	await page.goto( link );
	await page.waitForTimeout( 1000 );
	const paint = await page.evaluate(
		() =>
			window.entries[ 'largest-contentful-paint' ].at( -1 ).startTime -
			performance.getEntriesByType( 'navigation' )[ 0 ].responseStart
	);
	await scrollThrough( page, 3000 );
	const shift = await page.evaluate( () =>
		window.entries[ 'layout-shift' ].reduce(
			( sum, { value } ) => sum + value,
			0
		)
	);
	return { paint, shift };
}

/** A full-page pattern of the default theme under each motion style, beside the same page with none. */
export async function* styledVitals( { browser, site: start, rounds = 3 } ) {
	const site = await start();
	const setStyle = ( motionStyle ) =>
		site.php( 'update_option( "letterplay_settings", $args );', {
			motionStyle,
		} );
	const { link } = await site.publish(
		await site.php( SIZED_PATTERN, PATTERN )
	);
	const { paint, shift } = await inTurns(
		[ 'none', ...STYLES ],
		rounds,
		async ( style ) => {
			await setStyle( style );
			return withPage( browser, async ( page ) => {
				const vitals = await visit( page, link );
				const animated = await page
					.locator( '[data-letterplay]' )
					.count();
				if ( style !== 'none' && ! animated ) {
					throw new Error( `${ style } animated nothing.` );
				}
				return vitals;
			} );
		}
	);
	await setStyle( 'none' );

	for ( const style of STYLES ) {
		yield [
			`Largest Contentful Paint in the ${ style } style, ms`,
			{ Letterplay: paint[ style ], unanimated: paint.none },
			within( 100 ),
		];
		yield [
			`Layout shift in the ${ style } style`,
			{ Letterplay: shift[ style ], unanimated: shift.none },
			atMost( 0 ),
		];
	}
}
