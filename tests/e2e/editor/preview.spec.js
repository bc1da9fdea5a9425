const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	expectNoAxeViolation,
	heading,
	holdAnimations,
	morph,
	openPost,
	panelOf,
	paragraph,
	select,
	selectedAttributes,
	slider,
} = require( './helpers' );

test( 'the preview plays in the canvas and leaves the post alone', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			heading(
				'Rise and <span class="letterplay-ignore">still</span> shine',
				[ { effect: 'rise', unit: 'words' } ]
			) +
				paragraph( 'Dimmed on hover', [
					{ effect: 'dim', easing: 'linear' },
				] ) +
				paragraph( 'Follows the scroll', [
					{ effect: 'fade', trigger: 'scroll', easing: 'linear' },
				] )
		)
	);
	const panel = panelOf( page );
	const title = editor.canvas.locator( '[data-type="core/heading"]' );
	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	const history = () =>
		page.evaluate( () => {
			const { isEditedPostDirty, hasEditorUndo } =
				window.wp.data.select( 'core/editor' );
			const { getSelectionStart } =
				window.wp.data.select( 'core/block-editor' );
			return {
				isDirty: isEditedPostDirty(),
				hasUndo: hasEditorUndo(),
				caret: getSelectionStart().offset,
			};
		} );

	await test.step( 'it touches neither the text, the history nor the caret', async () => {
		await title.click();
		await page.keyboard.press( 'Home' );
		await page.keyboard.press( 'ArrowRight' );
		const html = await title.innerHTML();
		await button( panel, 'Preview' ).click();
		expect( await clock.targets() ).toEqual( [ 'Rise', 'and', 'shine' ] );
		expect( await title.innerHTML() ).toBe( html );
		await clock.finish();
		await expect( editor.canvas.locator( 'letterplay-layer' ) ).toHaveCount(
			0
		);
		expect( await history() ).toEqual( {
			isDirty: false,
			hasUndo: false,
			caret: 1,
		} );
	} );

	await test.step( 'hover and scroll animations are scrubbed', async () => {
		for ( const [ text, halfway ] of [
			[ 'Dimmed on hover', 0.775 ],
			[ 'Follows the scroll', 0.5 ],
		] ) {
			const block = editor.canvas.getByText( text );
			await editor.selectBlocks( block );
			await slider( panel, 'Preview position' ).fill( '50' );
			const opacity = await block.evaluate(
				( element ) => window.getComputedStyle( element ).opacity
			);
			expect( Number( opacity ) ).toBeCloseTo( halfway, 1 );
			await slider( panel, 'Preview position' ).blur();
			await expect( block ).toHaveCSS( 'opacity', '1' );
		}
	} );

	await test.step( 'a change plays at once, and going back to the text ends it', async () => {
		await editor.selectBlocks( title );
		await select( panel, 'Animate by' ).focus();
		await select( panel, 'Animate by' ).selectOption( 'Letters' );
		await expect.poll( clock.targets ).toContain( 'R' );
		await title.click();
		expect( await clock.targets() ).toEqual( [] );
	} );

	await test.step( 'reduced motion is explained, and can be overruled', async () => {
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await expect(
			panel.getByText( 'Your device asks for reduced motion' )
		).toBeVisible();
		await page.clock.install();
		await select( panel, 'Animate by' ).focus();
		await select( panel, 'Animate by' ).selectOption( 'Words' );
		await page.clock.runFor( 1000 );
		expect( await clock.targets() ).toEqual( [] );
		await button( panel, 'Preview anyway' ).click();
		expect( await clock.targets() ).toContain( 'Rise' );
	} );
} );

test( 'the overview lists, warns, selects and plays', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			heading( 'Slow hero', [ { effect: 'fade', duration: 4000 } ], {
				id: 'hero',
			} ) +
				paragraph(
					'Not <span class="letterplay-mark">animated</span>'
				) +
				paragraph( 'Orphan', [
					{ effect: 'count-up', trigger: 'after', source: 'gone' },
				] ) +
				paragraph( 'Follower', [
					{
						effect: 'pulse',
						trigger: 'after',
						source: 'hero',
						duration: 1000,
						repeat: 0,
					},
				] ) +
				paragraph( 'Extraordinarily '.repeat( 140 ), [
					{ effect: 'fade', unit: 'chars' },
				] ) +
				morph( 'north', 'south' )
		)
	);
	await expect( editor.canvas.locator( '.letterplay-mark' ) ).toHaveCSS(
		'background-color',
		/255, 204, 0/
	);
	const tooMany =
		'More than 2,000 pieces would be slow, so this animates by a larger unit: Words.';
	await editor.selectBlocks( editor.canvas.getByText( 'Extraordinarily' ) );
	await expect( panelOf( page ).getByText( tooMany ) ).toBeVisible();

	await button( page, 'Page animations' ).click();
	const rows = page
		.getByRole( 'list', { name: 'Animated blocks' } )
		.getByRole( 'button' );
	await expect( rows ).toContainText( [
		/Slow hero.*comes into view.*takes 4 s to appear/,
		/Orphan.*no number to count.*is not on the page/,
		/Follower.*After another animation$/,
		tooMany,
		/north.*Letter Morph · When it comes into view/,
	] );
	await expect( rows.last() ).toContainText( 'from 1.8 s to 3 s' );
	for ( const [ end, time ] of [
		[ 'Start', '4 s' ],
		[ 'End', '5 s' ],
	] ) {
		await expect(
			page.getByRole( 'slider', { name: `${ end } of Follower` } )
		).toHaveAttribute( 'aria-valuetext', time );
	}
	await expectNoAxeViolation( page, '.letterplay-overview' );

	await rows.nth( 1 ).click();
	expect( ( await selectedAttributes( page ) ).content ).toBe( 'Orphan' );

	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	await button( page, 'Play all' ).click();
	// The morph's letters come later.
	expect( ( await clock.targets() ).slice( 0, 143 ) ).toEqual( [
		'Slow hero',
		'Orphan',
		'Follower',
		...Array( 140 ).fill( 'Extraordinarily' ),
	] );
	const phrases = editor.canvas.locator( 'letterplay-sentence' );
	await expect( phrases ).toHaveCount( 2 );
	await button( page, 'Stop preview' ).click();
	await expect( phrases ).toHaveCount( 0 );

	await button( page, 'Adjust' ).click();
	await panelOf( page ).getByRole( 'radio', { name: 'Fast' } ).click();
	expect(
		( await selectedAttributes( page ) ).metadata.letterplay.animations[ 0 ]
	).toHaveProperty( 'duration' );
	await page.keyboard.press( 'Escape' );
	await expect( button( page, 'Adjust' ) ).toBeFocused();
} );

test( 'a block is tried by the real gesture, until the author edits', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish(
			paragraph( 'Hover and press', [
				{ effect: 'dim' },
				{ effect: 'shrink', trigger: 'press' },
			] ) +
				paragraph( 'Drag me', [
					{ effect: 'grow', trigger: 'drag' },
				] ) +
				paragraph( 'Enters', [ { effect: 'fade' } ] )
		)
	);
	const tryIt = button( panelOf( page ), 'Try it on the page' );
	const block = editor.canvas.getByText( 'Hover and press' );
	await editor.selectBlocks( block );
	await tryIt.click();
	await expect( block ).toHaveCSS( 'opacity', '1' );
	await block.hover();
	await expect( block ).toHaveCSS( 'opacity', '0.55' );
	await page.mouse.down();
	await expect( block ).toHaveCSS( 'transform', /^matrix\(0\.9/ );
	await page.mouse.up();
	await tryIt.hover();
	await expect( block ).toHaveCSS( 'opacity', '1' );
	await expect( tryIt ).toHaveAttribute( 'aria-pressed', 'true' );

	const dragged = editor.canvas.getByText( 'Drag me' );
	await dragged.click();
	await expect( tryIt ).toHaveAttribute( 'aria-pressed', 'false' );
	await tryIt.click();
	const { y } = await dragged.boundingBox();
	await dragged.hover();
	await page.mouse.down();
	await page.mouse.move( 600, y + 200, { steps: 4 } );
	await expect
		.poll( async () => ( await dragged.boundingBox() ).y )
		.toBeGreaterThan( y + 100 );
	await page.mouse.up();
	await tryIt.click();
	expect( ( await dragged.boundingBox() ).y ).toBe( y );
	await expect( button( page, 'Undo' ) ).toBeDisabled();

	await editor.canvas.getByText( 'Enters' ).click();
	await expect( button( panelOf( page ), 'Effect: Fade' ) ).toBeVisible();
	await expect( tryIt ).toBeHidden();
} );
