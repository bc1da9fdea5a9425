const { writeFileSync } = require( 'node:fs' );
const { test: base, expect } = require( '../../support/wordpress' );

/** So long that an animation moves only when a test drives its clock. */
const SLOW = 60000;

const comment = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;
const layers = ( options ) => [ { duration: SLOW, ...options } ];

const html = ( markup ) => `<!-- wp:html -->${ markup }<!-- /wp:html -->`;
const paragraph = ( text ) =>
	`<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`;
const gap = ( height = '150vh' ) =>
	html( `<div style="height:${ height }"></div>` );
const reveal = ( id, options, inner = paragraph( `The ${ id } block` ) ) =>
	comment(
		'letterplay/scroll-reveal',
		{ animations: layers( options ) },
		`<div class="wp-block-letterplay-scroll-reveal is-layout-flow" id="${ id }">${ inner }</div>`
	);
const split = ( id, options, text = `The ${ id } heading` ) =>
	comment(
		'letterplay/split-text',
		{ animations: layers( { effect: 'rise', unit: 'words', ...options } ) },
		`<h2 class="wp-block-letterplay-split-text wp-block-heading" id="${ id }">${ text }</h2>`
	);

const frames = ( page, count = 5 ) =>
	page.evaluate( async ( left ) => {
		while ( left-- ) {
			await new Promise( requestAnimationFrame );
		}
	}, count );

/** Sets the clock of everything that is playing, or with no time, finishes it. */
async function drive( page, time ) {
	await page.evaluate( ( to ) => {
		for ( const animation of document.getAnimations() ) {
			if (
				animation.playState === 'running' &&
				animation.timeline === document.timeline
			) {
				if ( to !== undefined ) {
					animation.currentTime = to;
				} else if (
					isFinite( animation.effect.getComputedTiming().endTime )
				) {
					animation.finish();
				}
			}
		}
	}, time );
	await frames( page );
}

const started = ( page ) => page.evaluate( () => window.started );
const untilStarted = ( page, id ) =>
	expect.poll( () => started( page ) ).toContain( id );
const opacityOf = ( page, selector ) =>
	page
		.locator( selector )
		.evaluate( ( element ) => +getComputedStyle( element ).opacity );
const animationsOn = ( page, selector = 'html' ) =>
	page
		.locator( selector )
		.evaluate(
			( element ) => element.getAnimations( { subtree: true } ).length
		);

async function scrollTo( page, selector ) {
	await page
		.locator( selector )
		.evaluate( ( element ) =>
			element.scrollIntoView( { block: 'center', behavior: 'instant' } )
		);
	await frames( page );
}

/** Holds requests back until the function that it gives is called. */
async function holdBack( page, pattern ) {
	let letThrough;
	const released = new Promise( ( resolve ) => ( letThrough = resolve ) );
	await page.route( pattern, async ( route ) => {
		await released;
		await route.continue();
	} );
	return letThrough;
}

/** Changes the page's HTML or headers on the way, as a caching plugin would. */
const rewritePage = ( page, link, change, headers ) =>
	page.route( link, async ( route ) => {
		const response = await route.fetch();
		await route.fulfill( {
			response,
			body: await change( await response.text() ),
			headers: { ...response.headers(), ...headers },
		} );
	} );

const test = base.extend( {
	/** Publishes a page, and gives its address. */
	post: async ( { publish, addMuPlugin }, use ) => {
		addMuPlugin(
			"if ( isset( $_GET['plain'] ) ) { add_filter( 'option_active_plugins', '__return_empty_array' ); }"
		);
		// The menu grows with every page that tests publish, and would push the content down.
		addMuPlugin(
			"add_filter( 'render_block_core/page-list', '__return_empty_string' );"
		);
		await use(
			async ( ...blocks ) =>
				( await publish( blocks.join( '\n' ), { type: 'pages' } ) ).link
		);
	},

	/** A visitor's page, which lists the ids of what has started in `window.started`. */
	visit: ( { newVisitor }, use ) =>
		use( async ( options ) => {
			const page = await newVisitor( options );

			await page.addInitScript( () => {
				window.started = [];
				document.addEventListener( 'letterplay:start', ( { target } ) =>
					window.started.push( target.id )
				);
			} );
			return page;
		} ),

	/** The oracle: the content is pixel for pixel what it is with the plugin off. */
	expectAsWithoutPlugin: ( { newVisitor }, use ) =>
		use( async ( page, media ) => {
			const plain = await newVisitor( { viewport: page.viewportSize() } );
			const address = new URL( page.url() );
			address.searchParams.set( 'plain', '1' );
			await plain.emulateMedia( { media } );
			await plain.goto( address.href );
			await expect( plain.locator( '[data-letterplay]' ) ).toHaveCount(
				0
			);
			const shoot = async ( which ) => {
				const clip = await which
					.locator( '.entry-content' )
					.boundingBox();
				return which.screenshot( {
					fullPage: true,
					clip: {
						...clip,
						y: clip.y + ( await which.evaluate( 'scrollY' ) ),
					},
				} );
			};
			// Both are taken anew at each try, since either may still be waiting for the theme's font.
			await expect
				.poll( async () => {
					const [ actual, expected ] = [
						await shoot( page ),
						await shoot( plain ),
					];
					writeFileSync(
						base.info().outputPath( 'with-plugin.png' ),
						actual
					);
					writeFileSync(
						base.info().outputPath( 'without-plugin.png' ),
						expected
					);
					return actual.equals( expected );
				}, 'the same pixels' )
				.toBe( true );
			await plain.close();
		} ),
} );

module.exports = {
	test,
	expect,
	SLOW,
	comment,
	layers,
	html,
	paragraph,
	gap,
	reveal,
	split,
	frames,
	drive,
	started,
	untilStarted,
	opacityOf,
	animationsOn,
	scrollTo,
	holdBack,
	rewritePage,
};
