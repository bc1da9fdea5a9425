const { test, expect } = require( '../support/wordpress' );
const {
	brokenBlocks,
	fixture,
	forgetOptions,
	layersOf,
	paragraph,
} = require( './stored-helpers' );

const expected = fixture( 'expected.json' );
const names = Object.keys( expected );
const markupOf = ( name ) => fixture( `blocks/${ name }.html` ).trim();
const everything = names.map( markupOf ).join( '\n\n' );

const textOf = ( html ) =>
	html
		.replace( /<[^>]*>/g, '' )
		.replaceAll( '&#38;', '&amp;' )
		.replace( /\s+/g, ' ' )
		.trim();

const savePost = ( page ) =>
	page.evaluate( () => window.wp.data.dispatch( 'core/editor' ).savePost() );

const storedContent = ( site, id ) =>
	site.php( 'return get_post( $args )->post_content;', id );

test.afterEach( ( { site } ) => forgetOptions( site ) );

test(
	'fixtures and patterns are valid blocks, and fixtures save as they were',
	{ tag: '@smoke' },
	async ( { admin, page, requestUtils } ) => {
		await admin.createNewPost();
		for ( const name of names ) {
			const markup = markupOf( name );
			const { attributes, saved } = await page.evaluate( ( content ) => {
				const blocks = window.wp.blocks.parse( content );
				return {
					attributes: JSON.stringify(
						blocks.map( ( block ) => block.attributes )
					),
					saved: window.wp.blocks.serialize( blocks ),
				};
			}, markup );
			expect( await brokenBlocks( page, markup ), name ).toEqual( [] );
			expect( JSON.parse( attributes ) ).toMatchObject(
				expected[ name ].attributes
			);
			// Versions of WordPress differ in the order of attributes and classes.
			expect( saved.split( /[\s,"{}]+/ ).sort() ).toEqual(
				markup.split( /[\s,"{}]+/ ).sort()
			);
		}

		const patterns = await requestUtils.rest( {
			path: '/wp/v2/block-patterns/patterns',
		} );
		const { content } = patterns.find(
			( { name } ) => name === 'letterplay/showcase'
		);
		expect( await brokenBlocks( page, content ) ).toEqual( [] );
	}
);

test( 'fixtures read in full on the page, and once in a feed', async ( {
	publish,
	request,
	site,
	visitor,
} ) => {
	await site.php(
		'update_option( "letterplay_presets", $args );',
		fixture( 'presets.json' )
	);
	await visitor.emulateMedia( { reducedMotion: 'reduce' } );
	await visitor.goto( ( await publish( everything ) ).link );
	for ( const name of names ) {
		await expect( visitor.locator( '.entry-content' ) ).toContainText(
			expected[ name ].text,
			{ useInnerText: true }
		);
	}

	// Few enough words for an excerpt.
	const { link } = await publish(
		[
			'split-text',
			'scroll-reveal',
			'scroll-scene',
			'marquee',
			'letter-morph',
			'inline-morph',
			'metadata',
		]
			.map( markupOf )
			.join( '\n\n' )
	);
	const feed = await ( await request.get( '/?feed=rss2' ) ).text();
	const item = feed
		.split( '<item>' )
		.find( ( xml ) => xml.includes( `<link>${ link }` ) );
	const words =
		'Words that rise Salt &amp; pepper Whole One Two Held Step Panel Card Bread Coffee We build sites / shops that last We make websites that people love Made with love. Any block Follows a preset Follows a deleted one';
	for ( const part of [ 'description', 'content:encoded' ] ) {
		const [ , html ] = item.match(
			new RegExp( `<${ part }><!\\[CDATA\\[([^]*?)]]>` )
		);
		expect( html ).not.toMatch( /data-letterplay|letterplay-wait|<button/ );
		expect( textOf( html ) ).toBe( words );
	}
} );

test( 'a page that is edited while the plugin is off loses nothing', async ( {
	admin,
	editor,
	page,
	publish,
	requestUtils,
	site,
	visitor,
} ) => {
	const { id, link } = await publish( everything );
	const animations = async () => {
		await visitor.goto( link );
		return visitor
			.locator( '[data-letterplay], [data-letterplay-morph]' )
			.evaluateAll( ( all ) =>
				all.map(
					( { dataset } ) =>
						dataset.letterplay ?? dataset.letterplayMorph
				)
			);
	};
	const before = await animations();
	expect( before.length ).toBeGreaterThan( names.length );

	await requestUtils.deactivatePlugin( 'letterplay' );
	try {
		await admin.editPost( id );
		await editor.canvas.getByText( 'Any block' ).fill( 'Edited while off' );
		await savePost( page );
		expect( await animations() ).toEqual( [] );
		expect(
			textOf( await visitor.locator( '.entry-content' ).innerHTML() )
		).toBe(
			textOf( everything ).replace( 'Any block', 'Edited while off' )
		);
	} finally {
		await requestUtils.activatePlugin( 'letterplay' );
	}

	expect( await animations() ).toEqual( before );
	await admin.editPost( id );
	expect(
		await brokenBlocks( page, await storedContent( site, id ) )
	).toEqual( [] );
} );

for ( const role of [ 'author', 'contributor' ] ) {
	test( `${ role }: awkward text is saved, reopened and shown as typed`, async ( {
		addMuPlugin,
		logInAs,
		site,
		visitor,
	} ) => {
		// It would swap the emoji for a picture at some moment.
		addMuPlugin(
			"remove_action( 'wp_head', 'print_emoji_detection_script', 7 ); add_action( 'admin_init', fn() => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );"
		);
		const typed = `R&D <b onclick="x()">"a" 'b' [nothing x="1"] 🙂 \\n \\\\ &amp; --> {} \\`;
		const html = typed.replaceAll( '&', '&amp;' ).replaceAll( '<', '&lt;' );
		const option = html
			.replaceAll( '>', '&gt;' )
			.replaceAll( '\\', '&#092;' );
		const animations = [
			{ effect: 'scramble', characters: option },
			{ unit: 'words', delimiter: '&lt;\\"&amp;[' },
		];
		const blocks = [
			{
				name: 'letterplay/split-text',
				attributes: { content: html, animations },
			},
			{
				name: 'letterplay/letter-morph',
				attributes: {
					before: html,
					phrases: [ html, 'Two' ],
				},
			},
			{
				name: 'letterplay/scroll-reveal',
				innerBlocks: [
					{
						name: 'core/paragraph',
						attributes: {
							content: html,
							metadata: { letterplay: { animations } },
						},
					},
				],
			},
			{ name: 'letterplay/pause-animations' },
		];

		const { admin, editor, page } = await logInAs( role );
		await admin.createNewPost( { title: role } );
		for ( const block of blocks ) {
			await editor.insertBlock( block );
		}
		await editor.canvas
			.getByRole( 'textbox', { name: 'Button text' } )
			.click();
		await page.keyboard.press( 'ControlOrMeta+a' );
		await page.keyboard.insertText( typed );
		await savePost( page );
		const id = await page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).getCurrentPostId()
		);

		await admin.editPost( id );
		expect(
			await brokenBlocks( page, await storedContent( site, id ) )
		).toEqual( [] );
		const [ split, , reveal ] = await editor.getBlocks();
		expect( split.attributes.animations ).toEqual( animations );
		expect(
			reveal.innerBlocks[ 0 ].attributes.metadata.letterplay
		).toEqual( { animations } );
		for ( const { name } of blocks ) {
			await expect(
				editor.canvas.locator( `[data-type="${ name }"]` )
			).toContainText( typed );
		}

		// A plain Paragraph shows what WordPress itself makes of the text.
		const link = await site.php(
			'kses_remove_filters(); wp_update_post( wp_slash( array( "ID" => $args[0], "post_status" => "publish", "post_content" => get_post( $args[0] )->post_content . $args[1] ) ) ); return get_permalink( $args[0] );',
			[ id, paragraph( {}, html ) ]
		);
		await visitor.emulateMedia( { reducedMotion: 'reduce' } );
		await visitor.goto( link );
		const shown = visitor.locator( '.entry-content > *' );
		const plain = await shown.last().innerText();
		for ( const index of blocks.keys() ) {
			await expect( shown.nth( index ) ).toContainText( plain );
		}
		await expect( visitor.locator( '.entry-content b' ) ).toHaveCount( 0 );
		expect( await layersOf( shown.first() ) ).toMatchObject( [
			{ characters: typed },
			{ delimiter: '<\\"&[' },
		] );
	} );
}
