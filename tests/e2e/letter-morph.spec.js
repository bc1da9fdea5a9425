const { readFileSync } = require( 'node:fs' );
const { test, expect } = require( '../support/wordpress' );

const NAME = 'letterplay/letter-morph';

const attributesOf = async ( editor ) =>
	( await editor.getBlocks() )[ 0 ].attributes;
const phrase = ( editor, number ) =>
	editor.canvas.getByRole( 'textbox', {
		name: `Phrase ${ number }`,
		exact: true,
	} );
const expectPhrases = ( editor, phrases ) =>
	expect
		.poll( async () => ( await attributesOf( editor ) ).phrases )
		.toEqual( phrases );
const invalidBlocks = ( page ) =>
	page.evaluate( () =>
		window.wp.data
			.select( 'core/block-editor' )
			.getBlocks()
			.filter( ( { isValid } ) => ! isValid )
	);

const paste = ( editor, data ) =>
	editor.canvas.locator( ':focus' ).evaluate( ( field, types ) => {
		const clipboardData = new DataTransfer();
		Object.entries( types ).forEach( ( entry ) =>
			clipboardData.setData( ...entry )
		);
		field.dispatchEvent(
			new ClipboardEvent( 'paste', {
				clipboardData,
				bubbles: true,
				cancelable: true,
			} )
		);
	}, data );

const saved = ( options ) =>
	`<!-- wp:${ NAME } ${ JSON.stringify( { options } ) } --><h2 class="wp-block-letterplay-letter-morph wp-block-heading"><span class="letterplay-morph__before">We build</span> <span class="letterplay-morph__phrase">sites</span> / <span class="letterplay-morph__phrase">online stores that wrap on a phone</span></h2><!-- /wp:${ NAME } --><!-- wp:paragraph --><p id="below">Below</p><!-- /wp:paragraph -->`;

test(
	'Letter Morph is written, arranged, previewed, exported and published',
	{ tag: '@smoke' },
	async ( { page, admin, editor, pageUtils, visitor } ) => {
		test.slow();
		const { keyboard } = page;
		const fromMenu = async ( name ) => {
			await editor.clickBlockToolbarButton( 'Phrases' );
			await page.getByRole( 'menuitem', { name } ).click();
		};
		await admin.createNewPost( { title: 'Morph' } );
		await editor.canvas
			.getByRole( 'button', { name: 'Add default block' } )
			.click();
		await keyboard.type( '/Letter Morph' );
		await expect(
			page.getByRole( 'option', { name: 'Letter Morph', selected: true } )
		).toBeVisible();
		await keyboard.press( 'Enter' );

		await test.step( 'by keyboard', async () => {
			await expect( phrase( editor, 1 ) ).toBeFocused();
			await keyboard.type( 'ab\ncd' );
			await keyboard.press( 'ArrowLeft' );
			await keyboard.press( 'Enter' );
			await expectPhrases( editor, [ 'ab', 'c', 'd' ] );
			await keyboard.press( 'Backspace' );
			await keyboard.type( '-' );
			await keyboard.press( 'Alt+ArrowUp' );
			await expectPhrases( editor, [ 'c-d', 'ab' ] );
			await expect( phrase( editor, 1 ) ).toBeFocused();
			await pageUtils.pressKeys( 'primary+z' );
			await expectPhrases( editor, [ 'ab', 'c-d' ] );
		} );

		await test.step( 'by mouse', async () => {
			const tool = ( name ) =>
				editor.canvas.getByRole( 'button', { name } );
			await phrase( editor, 2 ).hover();
			await tool( 'Drag to reorder' ).dragTo( phrase( editor, 1 ) );
			await expectPhrases( editor, [ 'c-d', 'ab' ] );
			await phrase( editor, 1 ).hover();
			await tool( 'Remove phrase' ).click();
			await tool( 'Add phrase' ).click();
			await expect( phrase( editor, 2 ) ).toBeFocused();
		} );

		await test.step( 'by pasting and cutting', async () => {
			await paste( editor, { 'text/plain': '• one\r\n\r\n• two\r\n' } );
			await keyboard.press( 'Enter' );
			await paste( editor, {
				'text/plain': 'Red\nGo on. Stop here.',
				'text/html':
					'<ul><li><b>Red</b></li><li>Go <i>on. Stop</i> here.</li></ul>',
			} );
			await fromMenu( 'Cut into phrases…' );
			await page
				.getByRole( 'button', { name: 'Make 2 phrases' } )
				.click();
			await expectPhrases( editor, [
				...[ 'ab', 'one', 'two', '<strong>Red</strong>' ],
				...[ 'Go <em>on.</em>', '<em>Stop</em> here.' ],
			] );
			await editor.clickBlockToolbarButton( 'Add fixed text' );
			await expect(
				editor.canvas.getByRole( 'textbox', { name: 'Text before…' } )
			).toBeFocused();
			await keyboard.type( 'Say\n' );
			await expect( phrase( editor, 1 ) ).toBeFocused();
		} );

		await test.step( 'settings and preview', async () => {
			const flight = editor.canvas.locator( 'letterplay-flight' );
			await editor.openDocumentSettingsSidebar();
			await page
				.getByRole( 'spinbutton', { name: 'Time per phrase' } )
				.fill( '100' );
			await page
				.getByRole( 'spinbutton', { name: 'Duration' } )
				.fill( '10000' );
			await page
				.getByRole( 'combobox', { name: 'Effect' } )
				.selectOption( 'roll' );
			await page
				.getByRole( 'combobox', { name: 'Effect' } )
				.selectOption( 'morph' );
			expect( ( await attributesOf( editor ) ).options ).toEqual( {
				hold: 100,
				duration: 10000,
			} );

			const content = await editor.getEditedPostContent();
			await phrase( editor, 2 ).click();
			await expect( flight ).toHaveCount( 0 );
			await fromMenu( 'Preview this transition' );
			await expect( flight ).toContainText( /Say\s*two/ );
			await editor.clickBlockToolbarButton( 'Stop' );
			await editor.clickBlockToolbarButton( 'Preview' );
			await expect( flight ).toContainText( /Say\s*one/ );
			await editor.clickBlockToolbarButton( 'Stop' );
			expect( await editor.getEditedPostContent() ).toBe( content );
			await page
				.getByRole( 'spinbutton', { name: 'Duration' } )
				.fill( '400' );
		} );

		await test.step( 'export', async () => {
			const download = async ( format ) => {
				await editor.clickBlockToolbarButton( 'Export animation' );
				const dialog = page.getByRole( 'dialog', {
					name: 'Export animation',
				} );
				await expect( dialog ).toContainText( 'The file cannot carry' );
				await dialog.getByRole( 'radio', { name: format } ).click();
				const [ file ] = await Promise.all( [
					page.waitForEvent( 'download' ),
					dialog.getByRole( 'button', { name: 'Download' } ).click(),
				] );
				await dialog.getByRole( 'button', { name: 'Close' } ).click();
				return readFileSync( await file.path(), 'utf8' );
			};
			const { layers, op, fr } = JSON.parse( await download( 'Lottie' ) );
			expect( op / fr ).toBe( 3 );
			expect( layers.map( ( { nm } ) => nm ) ).toEqual(
				expect.arrayContaining( [ ...'Saytwo' ] )
			);

			await editor.insertBlock( {
				name: 'letterplay/split-text',
				attributes: { content: 'Hello there' },
			} );
			expect(
				( await download( 'After Effects' ) ).match(
					/(?<="text":")\w+/g
				)
			).toEqual( [ 'Hello', 'there' ] );
		} );

		const attributes = await attributesOf( editor );
		const id = await editor.publishPost();
		await visitor.goto( `/?p=${ id }` );
		await expect( visitor.locator( 'letterplay-flight' ) ).toBeAttached();
		await visitor
			.getByRole( 'button', { name: 'Pause', exact: true } )
			.click();
		await expect( visitor.locator( 'letterplay-flight' ) ).toHaveCount( 0 );

		await admin.editPost( id );
		expect( await attributesOf( editor ) ).toEqual( attributes );
		expect( await invalidBlocks( page ) ).toEqual( [] );
	}
);

test(
	'an Author’s phrases and unknown options come back unchanged',
	{ tag: '@smoke' },
	async ( { logInAs } ) => {
		const { page, admin, editor } = await logInAs( 'author' );
		const attributes = {
			phrases: [
				...[ 'R&D', 'R&amp;D', 'a < b > c', '&lt;img src=x&gt;', '' ],
				...[
					'"double" \'single\'',
					'C:\\new\\"x"',
					'[gallery]',
					'👩‍👩‍👧 $1',
				],
				...[
					'<em>b</em>',
					'<a href="/?a=1&amp;b=2"><span lang="fr">là</span></a>',
					'x / y',
				],
			],
			before: 'Q&A:',
			after: '<strong>!</strong>',
			options: { future: 'kept', hold: 'bad' },
		};
		await admin.createNewPost( { title: 'Awkward' } );
		await editor.insertBlock( { name: NAME, attributes } );
		await editor.openDocumentSettingsSidebar();
		await page
			.getByRole( 'combobox', { name: 'Trigger' } )
			.selectOption( 'click' );
		await editor.saveDraft();
		await page.reload();
		await expect( phrase( editor, 1 ) ).toHaveText( 'R&D' );
		expect( await invalidBlocks( page ) ).toEqual( [] );
		expect( await attributesOf( editor ) ).toEqual( {
			...attributes,
			level: 2,
			options: { ...attributes.options, trigger: 'click' },
		} );

		expect(
			await page.evaluate( ( name ) => {
				const { createBlock, switchToBlockType } = window.wp.blocks;
				const [ morph ] = switchToBlockType(
					[ '<em>a</em>', 'b' ].map( ( content ) =>
						createBlock( 'core/heading', { content, level: 3 } )
					),
					name
				);
				morph.attributes.before = 'Say';
				return [ 'core/heading', 'letterplay/split-text' ].map(
					( target ) =>
						switchToBlockType( morph, target ).map(
							( { attributes: { level, content } } ) =>
								`${ level } ${ content }`
						)
				);
			}, NAME )
		).toEqual( Array( 2 ).fill( [ '3 Say <em>a</em>', '3 Say b' ] ) );

		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await editor.insertBlock( {
			name: NAME,
			attributes: { phrases: [ 'a', 'b'.repeat( 501 ) ] },
		} );
		await expect(
			editor.canvas.getByText( 'this block crossfades' )
		).toBeVisible();
		await page
			.getByRole( 'button', { name: 'Preview anyway' } )
			.first()
			.click();
		await expect(
			editor.canvas.locator( 'letterplay-morph' )
		).toBeAttached();
	}
);

test( 'a visitor reads the first phrase until the script comes, and nothing then shifts', async ( {
	publish,
	newVisitor,
} ) => {
	const viewport = { width: 360, height: 700 };
	const heading = ( page ) =>
		page.locator( '.wp-block-letterplay-letter-morph' );
	const below = ( page ) => page.locator( '#below' ).boundingBox();
	const { link } = await publish( saved( { hold: 100, repeat: 'once' } ) );

	const plain = await newVisitor( { viewport, javaScriptEnabled: false } );
	await plain.goto( link );
	await expect( heading( plain ) ).toHaveText( 'We build sites', {
		useInnerText: true,
	} );

	const page = await newVisitor( { viewport } );
	const scripts = [];
	page.on( 'request', ( request ) =>
		scripts.push( ...( request.url().match( /(?<=front\/)[\w-]+/ ) ?? [] ) )
	);
	await page.goto( link );
	await expect( page.locator( 'letterplay-flight' ) ).toBeAttached();
	await expect( heading( page ) ).toHaveText(
		'We build online stores that wrap on a phone',
		{ useInnerText: true }
	);
	expect( await below( page ) ).toEqual( await below( plain ) );
	expect( scripts ).toEqual( [ 'letter-morph' ] );
} );

test( 'phrases still change under a strict policy, and with typography blocked', async ( {
	publish,
	newVisitor,
	problems,
} ) => {
	problems.allow( /Content Security Policy|ERR_FAILED/ );
	const click = { trigger: 'click', duration: 10000 };
	const { link } = await publish(
		saved( { ...click, style: 'typewriter' } ) +
			saved( click ).replace( 'sites', 'مواقع' )
	);
	const page = await newVisitor();
	await page.route( /front\/typography/, ( route ) => route.abort() );
	await page.route( link, async ( route ) =>
		route.fulfill( {
			response: await route.fetch(),
			contentType: 'text/html; charset=utf-8',
			headers: { 'content-security-policy': "style-src 'self'" },
		} )
	);
	await page.goto( link );

	const headings = page.locator( '.wp-block-letterplay-letter-morph' );
	for ( const button of await headings.getByRole( 'button' ).all() ) {
		await button.press( 'Enter' );
	}
	expect(
		await headings.evaluateAll( ( all ) =>
			all.map( ( heading ) => {
				const flies = !! heading.querySelector( 'letterplay-flight' );
				heading
					.getAnimations( { subtree: true } )
					.forEach( ( animation ) => animation.finish() );
				return flies;
			} )
		)
	).toEqual( [ true, false ] );
	await expect( headings ).toHaveText(
		Array( 2 ).fill( 'We build online stores that wrap on a phone' ),
		{ useInnerText: true }
	);
} );

test( 'a block that arrives later in another style fetches the script for it', async ( {
	site,
	publish,
	newVisitor,
} ) => {
	const click = { trigger: 'click', duration: 10000 };
	const { link } = await publish( saved( click ) );
	const later = await site.php(
		'return do_blocks( $args );',
		saved( { ...click, style: 'typewriter' } )
	);
	const page = await newVisitor();
	const scripts = [];
	page.on( 'request', ( request ) =>
		scripts.push(
			...( request.url().match( /[\w-]*morph[\w-]*(?=\.js)/ ) ?? [] )
		)
	);
	await page.goto( link );
	expect( scripts ).toEqual( [ 'letter-morph' ] );

	await page
		.locator( '#below' )
		.evaluate(
			( below, html ) => below.insertAdjacentHTML( 'afterend', html ),
			later
		);
	const headings = page.locator( '.wp-block-letterplay-letter-morph' );
	await expect( headings.getByRole( 'button' ) ).toHaveCount( 2 );
	expect( scripts ).toEqual( [ 'letter-morph', 'morph-typewriter' ] );
	for ( const heading of await headings.all() ) {
		await heading.getByRole( 'button' ).press( 'Enter' );
		await expect( heading.locator( 'letterplay-flight' ) ).toHaveCount( 1 );
	}
} );
