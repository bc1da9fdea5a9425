const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	chooseEffect,
	clickTool,
	comment,
	expectNoAxeViolation,
	expectStored,
	heading,
	morph,
	openPost,
	panelOf,
	paragraph,
	select,
	selectedAttributes,
	slider,
	tile,
} = require( './helpers' );

/** Adds a phrase to the block of “north” and “south”, and previews it. */
async function editMorph( page, canvas ) {
	await canvas
		.getByRole( 'textbox', { name: 'Phrase 1', exact: true } )
		.focus();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( '\neast' );
	await expect(
		canvas.getByRole( 'textbox', { name: /^Phrase/ } )
	).toHaveText( [ 'north', 'east', 'south' ] );
	await clickTool( page, 'Preview' );
	await expect( canvas.locator( 'letterplay-sentence' ) ).toHaveCount( 3 );
}

test( 'the site editor, right to left, animates the items of a Query Loop', async ( {
	addMuPlugin,
	admin,
	editor,
	page,
	publish,
	requestUtils,
	visitor,
} ) => {
	addMuPlugin(
		`add_filter( 'gettext_with_context', fn( $text, $original, $context ) => 'text direction' === $context ? 'rtl' : $text, 10, 3 );`
	);
	await publish( paragraph( 'A second post' ) );
	const template = await requestUtils.createTemplate( 'wp_template', {
		slug: 'home',
		title: 'Home',
		content:
			comment(
				'query',
				{ query: { perPage: 2, postType: 'post', inherit: false } },
				`<div class="wp-block-query">${ comment( 'post-template', {}, '<!-- wp:post-title /-->' ) }</div>`
			) + morph( 'north', 'south' ),
	} );
	try {
		await admin.visitSiteEditor( {
			postId: template.id,
			postType: 'wp_template',
			canvas: 'edit',
		} );
		await editor.openDocumentSettingsSidebar();
		await editor.selectBlocks(
			editor.canvas.locator( '[data-type="core/post-template"]' )
		);
		const panel = panelOf( page );
		await button( panel, 'Add animation' ).click();
		await tile( page, 'Fade' ).focus();
		await page.keyboard.press( 'ArrowLeft' );
		await page.keyboard.press( 'Enter' );
		await select( panel, 'Animate by' ).selectOption( 'children' );
		await expectStored( page, [ { effect: 'blur-up', unit: 'children' } ] );
		await expect( panel ).toHaveCSS( 'direction', 'rtl' );
		await expectNoAxeViolation( page, '.letterplay-panel' );

		await slider( panel, 'Preview position' ).fill( '5' );
		await expect(
			editor.canvas.locator( '.wp-block-post:visible' ).nth( 1 )
		).toHaveCSS( 'filter', /blur/ );
		await editMorph( page, editor.canvas );
		await expectNoAxeViolation(
			page,
			'.block-editor-block-inspector .components-tools-panel:has(.letterplay-stack)'
		);
		await editor.saveSiteEditorEntities( {
			isOnlyCurrentEntityDirty: true,
		} );
		await visitor.goto( '/' );
		await expect(
			visitor.locator( '.wp-block-post-template' )
		).toHaveAttribute( 'data-letterplay', /children/ );
		await expect( visitor.locator( 'letterplay-phrase' ) ).toHaveCount( 3 );
	} finally {
		await requestUtils.deleteAllTemplates( 'wp_template' );
	}
} );

test( 'patterns: content-only editing has a way in, and a synced one keeps its animation', async ( {
	admin,
	editor,
	page,
	publish,
	site,
	visitor,
} ) => {
	// Blocks outside core can be overridden from WordPress 6.9.
	const canOverride = parseFloat( site.version ) >= 6.9;
	const overridable = {
		name: 'Title',
		bindings: { __default: { source: 'core/pattern-overrides' } },
	};
	const pattern = await publish(
		comment(
			'letterplay/split-text',
			canOverride ? { metadata: overridable } : {},
			'<h2 class="wp-block-letterplay-split-text wp-block-heading">Shared title</h2>'
		),
		{ type: 'blocks' }
	);
	const post = await publish(
		comment(
			'group',
			{ templateLock: 'contentOnly' },
			`<div class="wp-block-group">${ heading( 'Locked design' ) }${ morph( 'north', 'south' ) }</div>`
		) + `<!-- wp:block {"ref":${ pattern.id }} /-->`
	);
	await openPost( { admin, editor }, post );
	await editor.selectBlocks( editor.canvas.getByText( 'Locked design' ) );
	await chooseEffect( page, 'Zoom' );
	await select( panelOf( page ), 'Trigger' ).selectOption( 'load' );
	await expectStored( page, [ { effect: 'zoom-forward', trigger: 'load' } ] );
	await expectNoAxeViolation( page, '.letterplay-popover' );
	await page.keyboard.press( 'Escape' );

	await editor.selectBlocks(
		editor.canvas.locator( '[data-type="letterplay/letter-morph"]' )
	);
	await clickTool( page, 'Morph settings' );
	await select( page, 'Effect' ).selectOption( 'roll' );
	expect( ( await selectedAttributes( page ) ).options ).toEqual( {
		style: 'roll',
	} );
	await expectNoAxeViolation( page, '.letterplay-popover' );
	await page.keyboard.press( 'Escape' );

	const becomesSplitText = await page.evaluate( ( metadata ) => {
		const { createBlock, getPossibleBlockTransformations } =
			window.wp.blocks;
		return getPossibleBlockTransformations( [
			createBlock( 'core/heading', { metadata } ),
		] ).some( ( { name } ) => name === 'letterplay/split-text' );
	}, overridable );
	expect( becomesSplitText ).toBe( canOverride );

	if ( canOverride ) {
		const title = editor.canvas.getByText( 'Shared title' );
		await editor.selectBlocks( title );
		await expect( button( page, 'Bold' ) ).toBeVisible();
		await expect( button( page, 'Animation' ) ).toBeHidden();
		await title.fill( 'Own title' );
	}
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).savePost()
	);
	await visitor.goto( post.link );
	const shown = visitor.locator( '.wp-block-letterplay-split-text' );
	await expect( shown ).toHaveAttribute( 'data-letterplay', /"rise"/ );
	await expect( shown ).toHaveJSProperty(
		'innerHTML',
		canOverride ? 'Own title' : 'Shared title'
	);
} );

test( 'the widgets screen has the panel, the preview and the overview', async ( {
	admin,
	page,
	site,
	switchTheme,
} ) => {
	await switchTheme( 'classic' );
	await site.php(
		`update_option( 'widget_block', array( 2 => array( 'content' => $args[0] ), array( 'content' => $args[1] ) ) );
		wp_set_sidebars_widgets( array( 'sidebar-1' => array( 'block-2', 'block-3' ) ) );`,
		[ heading( 'In the sidebar' ), morph( 'north', 'south' ) ]
	);
	await admin.visitAdminPage( 'widgets.php' );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/preferences' )
			.set( 'core/edit-widgets', 'welcomeGuide', false )
	);
	await page.getByRole( 'document', { name: /Block: Heading/ } ).click();
	await chooseEffect( page, 'Rise' );
	await select( panelOf( page ), 'Animate by' ).selectOption( 'Words' );
	await expect( async () => {
		await slider( panelOf( page ), 'Preview position' ).fill( '30' );
		await expect( page.locator( 'letterplay-piece' ).last() ).toHaveText(
			'sidebar',
			{ timeout: 1000 }
		);
	} ).toPass();
	await button( page, 'Page animations' ).click();
	await expect(
		page.getByRole( 'list', { name: 'Animated blocks' } )
	).toContainText( 'In the sidebar' );

	await editMorph( page, page );

	await button( page, 'Update' ).click();
	await expect
		.poll( () =>
			site.php( "return get_option( 'widget_block' )[2]['content'];" )
		)
		.toContain( '"animations":[{"effect":"rise","unit":"words"}]' );
	await site.php( "delete_option( 'widget_block' );" );
} );
