const { cpSync, rmSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { test, expect } = require( '../../support/wordpress' );
const {
	chooseEffect,
	expectStored,
	holdAnimations,
	openPost,
	panelOf,
	paragraph,
	select,
} = require( './helpers' );

const STATIC_BLOCK = `
const { createElement } = wp.element;
wp.blocks.registerBlockType( 'acme/notice', {
	apiVersion: 3,
	title: 'Notice',
	edit: () => createElement( 'aside', wp.blockEditor.useBlockProps(), 'Open late' ),
	save: () => createElement( 'aside', wp.blockEditor.useBlockProps.save(), 'Open late' ),
} );`;

test( 'another plugin’s static block is animated, and stays valid', async ( {
	addMuPlugin,
	admin,
	editor,
	page,
	visitor,
} ) => {
	addMuPlugin( `
		add_action( 'enqueue_block_editor_assets', fn() => wp_add_inline_script( 'wp-block-editor', <<<'JS'
${ STATIC_BLOCK }
JS
		) );` );
	await admin.createNewPost( { title: 'Other blocks' } );
	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	await editor.insertBlock( { name: 'acme/notice' } );
	await chooseEffect( page, 'Zoom' );
	await expectStored( page, [ { effect: 'zoom-forward' } ] );
	await expect.poll( clock.targets ).toContain( 'Open late' );
	const id = await editor.publishPost();
	await admin.editPost( id );
	await expect( editor.canvas.getByText( 'Open late' ) ).toBeVisible();
	await expect( editor.canvas.locator( '.has-warning' ) ).toHaveCount( 0 );

	await visitor.goto( `/?p=${ id }` );
	await expect( visitor.locator( '.wp-block-acme-notice' ) ).toHaveAttribute(
		'data-letterplay',
		/zoom-forward/
	);
} );

test.describe( 'Newspack Blocks', () => {
	const PLUGINS = join( __dirname, '../../plugins' );
	const PLUGIN = 'newspack-blocks/newspack-blocks.php';
	const folderIn = ( site ) =>
		join( site.webRoot, 'wp-content/plugins/newspack-blocks' );
	const run = ( site, action ) =>
		site.php(
			`require_once ABSPATH . 'wp-admin/includes/plugin.php'; return ${ action }( $args );`,
			PLUGIN
		);

	test.beforeEach( async ( { site } ) => {
		const { installPackages } =
			await import( '../../../bin/lib/install.mjs' );
		installPackages( PLUGINS );
		cpSync(
			join( PLUGINS, 'node_modules/@automattic/newspack-blocks' ),
			folderIn( site ),
			{ recursive: true }
		);
		await run( site, 'activate_plugin' );
	} );

	test.afterEach( async ( { site } ) => {
		await run( site, 'deactivate_plugins' );
		rmSync( folderIn( site ), { recursive: true } );
	} );

	test( 'its server-rendered list of posts is animated post by post', async ( {
		admin,
		editor,
		page,
		problems,
		publish,
		visitor,
	} ) => {
		// Its own scripts cause these.
		problems.allow( /non-string block descriptions|Toolbar without label/ );
		await publish( paragraph( 'One' ), { title: 'First story' } );
		await publish( paragraph( 'Two' ), { title: 'Second story' } );
		const post = await publish(
			'<!-- wp:newspack-blocks/homepage-articles {"postsToShow":2} /-->',
			{ type: 'pages' }
		);
		await openPost( { admin, editor }, post );
		await editor.canvas.getByText( 'First story' ).waitFor();
		const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
		await editor.selectBlocks(
			editor.canvas.locator( '[data-type^="newspack-blocks/"]' )
		);
		await chooseEffect( page, 'Zoom' );
		await select( panelOf( page ), 'Animate by' ).selectOption(
			'children'
		);
		await expectStored( page, [
			{ effect: 'zoom-forward', unit: 'children' },
		] );
		const stories = [
			expect.stringMatching( /^Second story/ ),
			expect.stringMatching( /^First story/ ),
		];
		await expect
			.poll( clock.targets )
			.toEqual( expect.arrayContaining( stories ) );
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).savePost()
		);

		await visitor.addInitScript( () => {
			const { animate } = window.Element.prototype;
			window.moved = [];
			window.Element.prototype.animate = function ( ...args ) {
				window.moved.push( this.textContent.trim() );
				return animate.apply( this, args );
			};
		} );
		await visitor.goto( post.link );
		const articles = visitor.locator( '.wpnbha[data-letterplay] article' );
		await articles.last().scrollIntoViewIfNeeded();
		await expect
			.poll( () => visitor.evaluate( () => window.moved ) )
			.toEqual( expect.arrayContaining( stories ) );
		await expect( articles.last() ).toHaveCSS( 'opacity', '1' );
	} );
} );
