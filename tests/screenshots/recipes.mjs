// Follows each recipe of the user guide, and takes its picture: `npm run build && node tests/screenshots/recipes.mjs`.
import helpers from '../e2e/editor/helpers.js';
import { inEditor, save } from './in-editor.mjs';
import { cards, hero, scene } from './recipe-blocks.mjs';

const { button, chooseEffect, clickTool, panelOf, paragraph, select, slider } =
	helpers;

async function takePictures( page, canvas ) {
	const panel = panelOf( page );
	const block = ( type ) => canvas.locator( `[data-type$="/${ type }"]` );
	const startWith = ( ...template ) =>
		page.evaluate( ( blocks ) => {
			const { dispatch } = window.wp.data;
			dispatch( 'core/block-editor' ).resetBlocks(
				window.wp.blocks.createBlocksFromInnerBlocksTemplate( blocks )
			);
			dispatch( 'core/edit-post' ).openGeneralSidebar(
				'edit-post/block'
			);
		}, template );
	const selectBlock = async ( type ) =>
		page.evaluate(
			( id ) =>
				window.wp.data
					.dispatch( 'core/block-editor' )
					.selectBlock( id ?? undefined, null ),
			await block( type ).first().getAttribute( 'data-block' )
		);
	const animate = async ( type, look ) => {
		await selectBlock( type );
		await chooseEffect( page, look );
	};
	const deselect = () =>
		page.evaluate( () =>
			window.wp.data.dispatch( 'core/block-editor' ).clearSelectedBlock()
		);
	const settle = () => page.waitForTimeout( 1500 );
	const shoot = async ( name ) => {
		await settle();
		await save(
			`recipe-${ name }`,
			page.locator( '.interface-interface-skeleton__body' )
		);
	};
	await page.setViewportSize( { width: 1280, height: 700 } );

	await startWith( hero );
	await animate( 'heading', 'Rise' );
	for ( const type of [ 'paragraph', 'button' ] ) {
		await animate( type, 'Fade' );
		await select( panel, 'Trigger' ).selectOption( 'after' );
		await select( panel, 'Animation to follow' ).selectOption( {
			index: 1,
		} );
		await page.keyboard.press( 'Escape' );
	}
	await animate( 'cover', 'Parallax' );
	await deselect();
	await button( page, 'Page animations' ).click();
	const bars = page.getByRole( 'slider', { name: /^(Guided|Find).* Fade$/ } );
	await bars.first().press( 'Shift+ArrowLeft' );
	await bars.last().press( 'ArrowLeft' );
	await slider( page, 'Position' ).fill( '650' );
	await shoot( 'hero' );

	await startWith( cards );
	await animate( 'columns', 'Card hover' );
	await page.keyboard.press( 'Escape' );
	await selectBlock( 'image' );
	await clickTool( page, 'Animation' );
	await page.screenshot( { path: '/tmp/ed-g.png' } );
	await button( page, 'Adjust' ).click();
	await button( panel, 'Try it on the page' ).click();
	await select( panel, 'Card' ).scrollIntoViewIfNeeded();
	await block( 'heading' ).first().hover();
	await shoot( 'card' );

	await startWith( scene );
	await selectBlock( 'scroll-scene' );
	await slider( page, 'Position' ).fill( '70' );
	await page.locator( '.letterplay-tracks' ).scrollIntoViewIfNeeded();
	await shoot( 'scene' );

	await startWith( hero, cards );
	await button( page, 'Motion style' ).click();
	await page.getByRole( 'radio', { name: /^Editorial/ } ).check();
	await settle();
	await shoot( 'site' );
}

// An empty page would open on a choice of patterns.
await inEditor( paragraph( 'Home' ), takePictures );
