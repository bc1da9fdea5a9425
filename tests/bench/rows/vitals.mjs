import blocks from '../../support/sample-blocks.js';
import { inTurns, observe, scrollThrough, withPage } from '../measure.mjs';
import { atMost, within } from '../targets.mjs';

export async function* layoutShift( { browser, site } ) {
	const { link } = await ( await site() ).showcase();
	for ( const width of [ 1280, 375 ] ) {
		const shift = await withPage( browser, async ( page ) => {
			await page.setViewportSize( { width, height: 700 } );
			await observe( page, 'layout-shift' );
			// The theme's font swap moves the page with or without the plugin.
			await page.route( /\.woff2/, ( route ) => route.abort() );
			await page.goto( link );
			// Long enough for the hero's phrase to change.
			await page.waitForTimeout( 5000 );
			await scrollThrough( page, 1000 );
			await page.waitForTimeout( 1500 );
			return page.evaluate( () =>
				window.entries[ 'layout-shift' ].reduce(
					( sum, { value } ) => sum + value,
					0
				)
			);
		} );
		yield [
			`Layout shift of the showcase, ${ width } px wide`,
			{ Letterplay: shift },
			atMost( 0 ),
		];
	}
}

async function paintTime( page, link ) {
	await observe( page, 'largest-contentful-paint' );
	await page.goto( link );
	await page.waitForTimeout( 1600 );
	return page.evaluate( () => {
		const { startTime, element } =
			window.entries[ 'largest-contentful-paint' ].at( -1 );
		if ( ! element?.closest( '.entry-content' ) ) {
			throw new Error(
				'The hero was not recorded as the largest paint.'
			);
		}
		// From the first byte, as the server's time has a row of its own.
		return {
			time:
				startTime -
				performance.getEntriesByType( 'navigation' )[ 0 ].responseStart,
		};
	} );
}

const PHOTO =
	'/wp-content/themes/twentytwentyfive/assets/images/botany-flowers.webp';

function photo( animation ) {
	const metadata = {
		letterplay: { animations: [ { unit: 'media', ...animation } ] },
	};
	return `<!-- wp:image ${ JSON.stringify( animation ? { metadata } : {} ) } --><figure class="wp-block-image"><img src="${ PHOTO }" alt="" style="aspect-ratio:2;object-fit:cover;width:100%"/></figure><!-- /wp:image -->`;
}

const headline = ( animation ) =>
	blocks.heading( `${ blocks.WORDS }. `.repeat( 3 ), animation );

/** Each kind of hero, and the ways to animate it. */
const HEROES = [
	[
		headline,
		{
			'split by words': { effect: 'rise', unit: 'words' },
			'faded whole': { effect: 'fade-up' },
		},
	],
	[
		photo,
		{
			'picture unveiled': { effect: 'unveil-up' },
			'picture in parallax': { effect: 'parallax-down' },
		},
	],
];

export async function* largestPaint( { browser, site: start, rounds = 3 } ) {
	const site = await start();
	for ( const [ markupOf, animations ] of HEROES ) {
		const pages = { unanimated: await site.publish( markupOf() ) };
		for ( const [ name, animation ] of Object.entries( animations ) ) {
			pages[ name ] = await site.publish( markupOf( animation ) );
		}
		const { time } = await inTurns(
			Object.keys( pages ),
			rounds,
			( name ) =>
				withPage( browser, ( page ) =>
					paintTime( page, pages[ name ].link )
				)
		);
		const { unanimated, ...animated } = time;
		for ( const [ name, ours ] of Object.entries( animated ) ) {
			yield [
				`Largest Contentful Paint, hero ${ name }, ms`,
				{ Letterplay: ours, unanimated },
				within( 100 ),
			];
		}
	}
}
