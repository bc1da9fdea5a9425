const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	chooseEffect,
	clickTool,
	comment,
	expectStored,
	field,
	heading,
	holdAnimations,
	openPost,
	panelOf,
	paragraph,
	searchBox,
	select,
	serialized,
	slider,
	tile,
} = require( './helpers' );

const wrapper = ( name, ...inner ) =>
	comment(
		name,
		{},
		`<div class="wp-block-${ name }">${ inner.join( '' ) }</div>`
	);
const column = ( text ) => wrapper( 'column', paragraph( text ) );
const link = ( text ) =>
	wrapper(
		'button',
		`<a class="wp-block-button__link wp-element-button">${ text }</a>`
	);
const IMAGE = comment(
	'image',
	{ width: '80px' },
	'<figure class="wp-block-image is-resized"><img src="/wp-includes/images/blank.gif" alt="" style="width:80px"/></figure>'
);

const blockOf = ( editor, type ) =>
	editor.canvas.locator( `[data-type$="/${ type }"]` ).first();

test(
	'the gallery suggests, previews and finds, and each choice is one undo',
	{ tag: '@smoke' },
	async ( { admin, editor, page, publish } ) => {
		await openPost(
			{ admin, editor },
			await publish( heading( 'Hello there' ) + paragraph( 'Second' ) )
		);
		const before = await serialized( page );
		const panel = panelOf( page );
		const title = blockOf( editor, 'heading' );
		const gallery = page.locator( '.letterplay-gallery' );
		const tiles = gallery.getByRole( 'option' );
		const undo = () => button( page, 'Undo' ).click();
		const clock = await holdAnimations( editor.canvas.locator( 'body' ) );

		await test.step( 'it opens on a few looks, beside the block and within the editor', async () => {
			await title.click();
			await clickTool( page, 'Animation' );
			const suggested = gallery
				.getByRole( 'group', { name: 'Good on this block' } )
				.getByRole( 'option' );
			await expect( suggested ).toHaveCount( 9 );
			await expect( suggested.last() ).toBeInViewport( { ratio: 1 } );
			await tile( page, 'Scatter' ).hover();
			const [ own, block, foot ] = await Promise.all(
				[
					gallery,
					title,
					page.locator( '.interface-interface-skeleton__footer' ),
				].map( ( part ) => part.boundingBox() )
			);
			expect( own.x ).toBeGreaterThanOrEqual( block.x + block.width );
			expect( own.y + own.height ).toBeLessThanOrEqual( foot.y );
		} );

		await test.step( 'pointing and focusing play on the canvas, and store nothing', async () => {
			await expect.poll( clock.targets ).toEqual( [ ...'Hellothere' ] );
			await searchBox( page ).hover();
			await expect.poll( clock.targets ).toEqual( [] );
			await searchBox( page ).press( 'ArrowDown' );
			await page.keyboard.press( 'ArrowRight' );
			await expect( tile( page, 'Word by word' ) ).toBeFocused();
			await expect.poll( clock.targets ).toEqual( [ 'Hello', 'there' ] );
			await button( gallery, 'Loops' ).click();
			await expect( tile( page, 'Wave' ) ).toBeVisible();
			await expect.poll( clock.targets ).toEqual( [] );
			expect( await serialized( page ) ).toBe( before );
		} );

		await test.step( 'search knows people’s words, and Enter picks the best', async () => {
			await searchBox( page ).fill( 'morph' );
			await expect( tiles ).toContainText( [ 'Letter Morph' ] );
			await searchBox( page ).fill( 'fade out' );
			await searchBox( page ).press( 'Enter' );
			await expectStored( page, [ { effect: 'fade-out-up' } ] );
			await undo();
			await expect.poll( () => serialized( page ) ).toBe( before );
		} );

		await test.step( 'four choices take four undos, and typing a number takes one', async () => {
			await title.click();
			await chooseEffect( page, 'Wave' );
			await expect(
				panel.getByText( 'visitors get a pause button' )
			).toBeVisible();
			await panel.getByRole( 'radio', { name: 'Fast' } ).click();
			await select( panel, 'Trigger' ).selectOption( 'after' );
			await expect( panel.getByText( 'Until you choose' ) ).toBeVisible();
			// However slow the machine, the keys come with no rest between them.
			await page.clock.setFixedTime( Date.now() );
			await field( panel, 'Delay' ).selectText();
			await page.keyboard.type( '250' );
			await page.clock.setSystemTime( Date.now() );
			const wave = { effect: 'wave', unit: 'chars' };
			const fast = { ...wave, duration: 900 };
			const after = { ...fast, trigger: 'after' };
			for ( const layer of [
				{ ...after, delay: 250 },
				after,
				fast,
				wave,
			] ) {
				await expectStored( page, [ layer ] );
				await undo();
			}
			await expect.poll( () => serialized( page ) ).toBe( before );
		} );

		await test.step( 'a pick is offered again, and several blocks take one together', async () => {
			await editor.selectBlocks( title, blockOf( editor, 'paragraph' ) );
			await clickTool( page, 'Animation' );
			await gallery
				.getByRole( 'group', { name: 'Recent' } )
				.getByRole( 'option', { name: 'Wave' } )
				.click();
			expect(
				( await serialized( page ) ).match( /"wave"/g )
			).toHaveLength( 2 );
			await undo();
			expect( await serialized( page ) ).toBe( before );
		} );

		await test.step( 'Letter Morph is picked as an effect is', async () => {
			await title.click();
			await chooseEffect( page, 'Letter Morph' );
			await expect( blockOf( editor, 'letter-morph' ) ).toHaveText(
				/Hello there/
			);
		} );
	}
);

test( 'a pick shows its controls on every block, and a preview gets in nobody’s way', async ( {
	admin,
	editor,
	page,
	publish,
	requestUtils,
} ) => {
	const { ids } = await requestUtils.rest( {
		method: 'POST',
		path: '/letterplay/v1/presets',
		data: {
			presets: [
				{ name: 'House style', animations: [ { effect: 'pop' } ] },
			],
		},
	} );
	await openPost(
		{ admin, editor },
		await publish(
			paragraph( 'First' ) +
				IMAGE +
				wrapper( 'buttons', link( 'Buy' ), link( 'Try' ) ) +
				wrapper( 'columns', column( 'Left' ), column( 'Right' ) ) +
				comment(
					'letterplay/scroll-reveal',
					{},
					'<div class="wp-block-letterplay-scroll-reveal is-layout-flow"></div>'
				) +
				// What slides past the end of the page is cut off.
				comment(
					'paragraph',
					{ style: { spacing: { margin: { top: '300px' } } } },
					'<p style="margin-top:300px">Last</p>'
				)
		)
	);
	const panel = panelOf( page );

	await test.step( 'whichever tab the inspector is on', async () => {
		for ( const [ type, unit ] of [
			[ 'image' ],
			[ 'buttons', 'children' ],
			[ 'columns', 'children' ],
		] ) {
			await editor.selectBlocks( blockOf( editor, type ) );
			await chooseEffect( page, 'Fade' );
			await expectStored( page, [ { effect: 'fade-up', unit } ] );
			await expect( searchBox( page ) ).toBeHidden();
			await expect( page.locator( ':focus' ) ).toHaveAccessibleName(
				'Animation'
			);
			await page.keyboard.press( 'Escape' );
			await expect( select( panel, 'Trigger' ) ).toBeInViewport();
			await clickTool( page, 'Animation' );
			await expect( tile( page, 'Fade' ) ).toHaveAttribute(
				'aria-selected',
				'true'
			);
			await button( page, 'Adjust' ).click();
			await expect( select( panel, 'Trigger' ) ).toBeInViewport();
		}
	} );

	await test.step( 'a preset is a tile, and the block follows it', async () => {
		await chooseEffect( page, 'House style' );
		await expect( button( panel, 'Preset: House style' ) ).toBeVisible();
		await requestUtils.rest( {
			method: 'DELETE',
			path: `/letterplay/v1/presets/${ ids[ 0 ] }`,
		} );
	} );

	const reveal = blockOf( editor, 'scroll-reveal' );
	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	await test.step( 'the toolbar stays where it is', async () => {
		await editor.selectBlocks( reveal );
		await expect( reveal ).toContainText( 'Add or drag blocks here' );
		await reveal.scrollIntoViewIfNeeded();
		const toolbar = page.getByRole( 'toolbar', { name: 'Block tools' } );
		await button( toolbar, 'Animation' ).hover();
		const places = () =>
			Promise.all( [ toolbar.boundingBox(), reveal.boundingBox() ] );
		const atRest = await places();
		await chooseEffect( page, 'Slide' );
		await expect.poll( clock.targets ).toHaveLength( 1 );
		await slider( panel, 'Preview position' ).fill( '2' );
		await button( toolbar, 'Animation' ).hover();
		const moved = await places();
		expect( moved[ 1 ].y ).toBeGreaterThan( atRest[ 1 ].y + 50 );
		expect( moved[ 0 ] ).toEqual( atRest[ 0 ] );
	} );

	await test.step( 'a button that is on its way takes a click', async () => {
		await select( panel, 'Direction' ).focus();
		await button( panel, 'Preview' ).click();
		await expect.poll( clock.targets ).toHaveLength( 1 );
		await clock.seek( 400 );
		await expect( reveal ).not.toHaveCSS( 'transform', 'none' );
		await button( reveal, 'Add block' ).click();
		await expect(
			page.locator( '.block-editor-inserter__quick-inserter' )
		).toBeVisible();
		await expect( reveal ).toHaveCSS( 'transform', 'none' );
	} );
} );

test( 'the gallery offers counting for a figure, and makes a scene or a marquee of a row', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			heading( '1,250 clients' ) +
				wrapper( 'columns', column( 'Left' ), column( 'Right' ) )
		)
	);
	const before = await serialized( page );
	await blockOf( editor, 'heading' ).click();
	await clickTool( page, 'Animation' );
	await expect(
		page.locator( '.letterplay-tile' ).first()
	).toHaveAccessibleName( 'Count' );
	await page.keyboard.press( 'Escape' );

	for ( const [ words, type ] of [
		[ 'horizontal scroll', 'scroll-scene' ],
		[ 'logo carousel', 'marquee' ],
	] ) {
		await editor.selectBlocks( blockOf( editor, 'columns' ) );
		await clickTool( page, 'Animation' );
		await searchBox( page ).fill( words );
		await searchBox( page ).press( 'Enter' );
		await expect(
			blockOf( editor, type ).locator( '[data-type="core/group"]' )
		).toHaveText( [ 'Left', 'Right' ] );
		await button( page, 'Undo' ).click();
		await expect.poll( () => serialized( page ) ).toBe( before );
	}
} );

test( 'columns transform to an item each, and the inserter has a counter', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			wrapper( 'columns', column( 'Left' ), column( 'Right' ) )
		)
	);
	for ( const type of [ 'marquee', 'scroll-scene' ] ) {
		await editor.selectBlocks( blockOf( editor, 'columns' ) );
		await editor.transformBlockTo( `letterplay/${ type }` );
		const [ { innerBlocks } ] = await editor.getBlocks();
		expect( innerBlocks ).toMatchObject(
			[ 'Left', 'Right' ].map( ( content ) => ( {
				name: 'core/group',
				innerBlocks: [ { attributes: { content } } ],
			} ) )
		);
		await button( page, 'Undo' ).click();
	}

	await button( page, 'Block Inserter' ).click();
	await page
		.getByRole( 'region', { name: 'Block Library' } )
		.getByRole( 'searchbox' )
		.fill( 'counter' );
	await page.getByRole( 'option', { name: 'Counting Number' } ).click();
	const panel = panelOf( page );
	await expect( panel.locator( '.letterplay-effect-button' ) ).toHaveText(
		'Count'
	);
	await expect( select( panel, 'Animate by' ) ).toBeHidden();
} );
