const { expect } = require( '@playwright/test' );
const {
	button,
	chooseEffect,
	field,
	panelOf,
	select,
	showOptions,
	tile,
} = require( './helpers' );

async function insert( page, title ) {
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/block-editor' ).clearSelectedBlock()
	);
	const inserter = button( page, 'Block Inserter' );
	await inserter.click();
	await page.getByRole( 'searchbox', { name: 'Search' } ).fill( title );
	await page
		.getByRole( 'option', { name: title, exact: true } )
		.first()
		.click();
	await inserter.click();
}

async function writePost( { admin, editor, page } ) {
	await admin.createNewPost( { title: 'Journey' } );
	await editor.openDocumentSettingsSidebar();
	const panel = panelOf( page );
	const block = ( title ) =>
		editor.canvas.getByRole( 'document', { name: `Block: ${ title }` } );

	await insert( page, 'Split Text' );
	await block( 'Split Text' ).click();
	await page.keyboard.type( 'Hello world' );
	await button( panel, 'Effect: Rise' ).click();
	await tile( page, 'Fade' ).click();
	await select( panel, 'Animate by' ).selectOption( 'Letters' );
	await select( panel, 'Trigger' ).selectOption( 'When the page loads' );
	await showOptions( page, 'Timing', 'Duration' );
	await field( panel, 'Duration' ).fill( '1200' );

	await insert( page, 'Letter Morph' );
	await editor.canvas.getByRole( 'textbox', { name: 'Phrase 1' } ).click();
	await page.keyboard.type( 'listen\nsilent' );
	await field( page, 'Time per phrase' ).fill( '600' );

	await insert( page, 'Scroll Reveal' );
	await chooseEffect( page, 'Slide' );
	await select( panel, 'Direction' ).selectOption( 'Left' );
	await button( block( 'Scroll Reveal' ), 'Add block' ).click();
	await page.getByRole( 'searchbox', { name: 'Search' } ).fill( 'Paragraph' );
	// By key, as the list moves while its pattern previews load.
	await page
		.getByRole( 'option', { name: 'Paragraph', exact: true } )
		.press( 'Enter' );
	await block( 'Scroll Reveal' ).locator( 'p' ).click();
	await page.keyboard.type( 'Revealed on scroll' );

	return editor.publishPost();
}

async function watchAsVisitor( visitor, link ) {
	await visitor.addInitScript( () => {
		const { animate } = window.Element.prototype;
		window.moved = [];
		window.Element.prototype.animate = function ( keyframes, timing ) {
			const block = ( this.getRootNode().host ?? this ).closest(
				'[class*=wp-block-letterplay-]'
			);
			if ( block && /translate/.test( JSON.stringify( keyframes ) ) ) {
				window.moved.push( {
					block: block.className.match(
						/wp-block-letterplay-(\S+)/
					)[ 1 ],
					text: this.textContent.trim(),
					duration: timing.duration,
				} );
			}
			return animate.call( this, keyframes, timing );
		};
	} );
	await visitor.goto( link );
	const moved = ( name ) =>
		visitor.evaluate(
			( wanted ) =>
				window.moved.filter( ( { block } ) => block === wanted ),
			name
		);
	const block = ( name ) =>
		visitor.locator( `.wp-block-letterplay-${ name }` );

	await expect.poll( () => moved( 'split-text' ) ).not.toEqual( [] );
	const letters = await moved( 'split-text' );
	expect( letters.slice( 0, 10 ).map( ( { text } ) => text ) ).toEqual( [
		...'Helloworld',
	] );
	expect( letters[ 0 ].duration ).toBeGreaterThan( 1200 );

	for ( const name of [ 'letter-morph', 'scroll-reveal' ] ) {
		await block( name ).evaluate( ( element ) =>
			element.scrollIntoView( { block: 'center' } )
		);
		await expect.poll( () => moved( name ) ).not.toEqual( [] );
	}

	await expect( block( 'split-text' ) ).toHaveJSProperty(
		'innerHTML',
		'Hello world'
	);
	await expect( block( 'scroll-reveal' ) ).toHaveText( 'Revealed on scroll' );
	await expect( block( 'scroll-reveal' ) ).toHaveCSS( 'opacity', '1' );
	await expect( block( 'scroll-reveal' ) ).toHaveCSS( 'transform', 'none' );
}

/** Inserts each block, changes its settings, publishes, watches as a visitor, and opens the post again. */
async function journey( { admin, editor, page, visitor } ) {
	const id = await writePost( { admin, editor, page } );
	await watchAsVisitor(
		visitor,
		await page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).getPermalink()
		)
	);

	await admin.editPost( id );
	await expect(
		editor.canvas.getByText( 'Revealed on scroll' )
	).toBeVisible();
	expect( await editor.getBlocks( { full: true } ) ).toMatchObject( [
		{
			name: 'letterplay/split-text',
			isValid: true,
			attributes: {
				animations: [
					{
						effect: 'fade-up',
						unit: 'chars',
						trigger: 'load',
						duration: 1200,
					},
				],
			},
		},
		{
			name: 'letterplay/letter-morph',
			isValid: true,
			attributes: { options: { hold: 600 } },
		},
		{
			name: 'letterplay/scroll-reveal',
			isValid: true,
			attributes: { animations: [ { effect: 'slide-left' } ] },
			innerBlocks: [ { name: 'core/paragraph', isValid: true } ],
		},
	] );
}

module.exports = { journey };
