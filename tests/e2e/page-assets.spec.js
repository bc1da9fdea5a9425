const { test, expect } = require( '../support/wordpress' );
const { fixture, paragraph } = require( './stored-helpers' );

const ASSET = /id=["']letterplay-|plugins\/letterplay\//;

test(
	'assets load only where a block moves, and styles are in the head',
	{ tag: '@smoke' },
	async ( { publish, request, switchTheme } ) => {
		const still = await publish( paragraph( {} ), {
			type: 'pages',
			title: 'Still',
		} );
		const moving = await publish(
			[ 'split-text', 'letter-morph', 'pause-animations' ]
				.map( ( name ) => fixture( `blocks/${ name }.html` ) )
				.join( '' )
		);
		const html = async ( url ) => ( await request.get( url ) ).text();

		for ( const theme of [ 'twentytwentyfive', 'classic' ] ) {
			await switchTheme( theme );
			expect( await html( still.link ), theme ).not.toMatch( ASSET );

			const [ head, body ] = ( await html( moving.link ) ).split(
				'</head>'
			);
			expect( head, theme ).toContain( '@keyframes letterplay-wait' );
			expect( head, theme ).toContain(
				'.wp-block-letterplay-pause-animations'
			);
			expect( body, theme ).not.toMatch( /<style[^>]*letterplay/ );
			expect( head + body, theme ).toMatch(
				/<script(?=[^>]* defer)[^>]*front\/core\.js/
			);
		}

		// The classic theme's front page has only excerpts.
		const listing = await html( '/' );
		expect( listing ).toContain( 'Words that rise' );
		expect( listing ).not.toMatch( ASSET );
	}
);

test( 'the REST API keeps the markup, but not for the editor’s canvas', async ( {
	publish,
	requestUtils,
} ) => {
	const letterplay = { animations: [ { effect: 'fade' } ] };
	const { content } = await publish( paragraph( letterplay ) );
	expect( content.rendered ).toContain( 'data-letterplay=' );

	const { rendered } = await requestUtils.rest( {
		method: 'POST',
		path: '/wp/v2/block-renderer/core/site-title',
		data: { context: 'edit', attributes: { metadata: { letterplay } } },
	} );
	expect( rendered ).toContain( 'wp-block-site-title' );
	expect( rendered ).not.toContain( 'data-letterplay' );
} );

test( 'a theme’s module imports the library', async ( {
	addMuPlugin,
	visitor,
} ) => {
	addMuPlugin(
		"add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_script_module( 'theme', '/theme.js', array( '@letterplay/core' ) ) );"
	);
	await visitor.route( /\/theme\.js/, ( route ) =>
		route.fulfill( {
			contentType: 'text/javascript',
			body: "import { animate } from '@letterplay/core'; document.title = typeof animate;",
		} )
	);
	await visitor.goto( '/' );
	await expect( visitor ).toHaveTitle( 'function' );
} );

test(
	'Split Text looks like a Heading of the same block style',
	{ tag: '@smoke' },
	async ( { publish, visitor } ) => {
		const styled = ( name, classes ) =>
			`<!-- wp:${ name } {"className":"is-style-text-annotation"} --><h2 class="${ classes } is-style-text-annotation">Text</h2><!-- /wp:${ name } -->`;
		const { link } = await publish(
			styled( 'heading', 'wp-block-heading' ) +
				styled(
					'letterplay/split-text',
					'wp-block-letterplay-split-text wp-block-heading'
				)
		);
		await visitor.goto( link );
		const [ heading, split ] = await visitor
			.locator( '.entry-content h2' )
			.evaluateAll( ( all ) =>
				all.map( ( element ) => {
					const { font, border, padding } =
						getComputedStyle( element );
					return { font, border, padding };
				} )
			);
		expect( heading.border ).toContain( '1px solid' );
		expect( split ).toEqual( heading );
	}
);

test(
	'text blocks get the theme’s Heading and Paragraph styles on a page with neither',
	{ tag: '@smoke' },
	async ( { addMuPlugin, publish, visitor } ) => {
		addMuPlugin( `
		add_filter( 'wp_theme_json_data_theme', fn( $json ) => $json->update_with( json_decode( '{ "version": 3, "styles": { "blocks": {
			"core/heading": { "typography": { "letterSpacing": "3px" } },
			"core/paragraph": { "typography": { "letterSpacing": "2px" } }
		} } }', true ) ) );
		add_filter( 'template_include', function ( $template ) {
			$GLOBALS['_wp_current_template_content'] = '<!-- wp:post-content /-->';
			return $template;
		} );` );

		for ( const [ name, spacings ] of [
			[ 'split-text', [ '3px', '2px' ] ],
			[ 'letter-morph', [ '3px' ] ],
		] ) {
			await visitor.goto(
				( await publish( fixture( `blocks/${ name }.html` ) ) ).link
			);
			expect(
				await visitor
					.locator( '.entry-content > *' )
					.evaluateAll( ( all ) =>
						all.map(
							( block ) => getComputedStyle( block ).letterSpacing
						)
					)
			).toEqual( spacings );
		}
	}
);
