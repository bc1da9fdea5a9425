const { test, expect } = require( '../../support/wordpress' );
const { chooseEffect, expectStored, holdAnimations } = require( './helpers' );

// A static block, and one that the server renders.
const SCRIPT = `
const { createElement } = wp.element;
wp.blocks.registerBlockType( 'acme/notice', {
	apiVersion: 3,
	title: 'Notice',
	edit: () => createElement( 'aside', wp.blockEditor.useBlockProps(), 'Open late' ),
	save: () => createElement( 'aside', wp.blockEditor.useBlockProps.save(), 'Open late' ),
} );
wp.blocks.registerBlockType( 'acme/price', {
	apiVersion: 3,
	title: 'Price',
	edit: () => createElement( 'div', wp.blockEditor.useBlockProps(), 'Ten euros' ),
} );`;

test( 'another plugin’s static and dynamic blocks are animated, and stay valid', async ( {
	addMuPlugin,
	admin,
	editor,
	page,
	visitor,
} ) => {
	addMuPlugin( `
		add_action( 'init', fn() => register_block_type( 'acme/price', array(
			'api_version'     => 3,
			'render_callback' => fn() => '<style>.price{color:red}</style><div class="price">Ten euros</div>',
		) ) );
		add_action( 'enqueue_block_editor_assets', fn() => wp_add_inline_script( 'wp-block-editor', <<<'JS'
${ SCRIPT }
JS
		) );` );
	await admin.createNewPost( { title: 'Other blocks' } );
	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	for ( const [ name, text ] of [
		[ 'acme/notice', 'Open late' ],
		[ 'acme/price', 'Ten euros' ],
	] ) {
		await editor.insertBlock( { name } );
		await chooseEffect( page, 'Zoom' );
		await expectStored( page, [ { effect: 'zoom-forward' } ] );
		await expect.poll( clock.targets ).toContain( text );
	}
	const id = await editor.publishPost();
	await admin.editPost( id );
	await expect( editor.canvas.getByText( 'Open late' ) ).toBeVisible();
	await expect( editor.canvas.locator( '.has-warning' ) ).toHaveCount( 0 );

	await visitor.goto( `/?p=${ id }` );
	for ( const selector of [ '.wp-block-acme-notice', '.price' ] ) {
		await expect( visitor.locator( selector ) ).toHaveAttribute(
			'data-letterplay',
			/zoom-forward/
		);
	}
} );
