// Takes the pictures of the controls in docs/images from a real editor: `npm run build && node tests/screenshots/editor.mjs`.
import helpers from '../e2e/editor/helpers.js';
import { content } from './content.mjs';
import { inEditor, save } from './in-editor.mjs';

const { button, panelOf, slider } = helpers;

async function takePictures( page, canvas ) {
	const panel = panelOf( page );
	const settle = () => page.waitForTimeout( 1200 );
	const pick = async ( text ) => {
		const clientId = await canvas
			.locator( '[data-block]', { hasText: text } )
			.last()
			.getAttribute( 'data-block' );
		await page.evaluate(
			( id ) =>
				window.wp.data
					.dispatch( 'core/block-editor' )
					.selectBlock( id, null ),
			clientId
		);
		await settle();
	};
	const saveSpan = async ( name, first, last ) => {
		const [ top, bottom, { x, width } ] = await Promise.all(
			[ first, last, panel ].map( ( part ) => part.boundingBox() )
		);
		await save( name, page, {
			clip: {
				x,
				width,
				y: top.y - 8,
				height: bottom.y + bottom.height - top.y + 16,
			},
		} );
	};

	await pick( 'Make every word' );
	await button( panel, 'Effect: Blur' ).click();
	await settle();
	// Without moving focus, which would close the gallery.
	await slider( panel, 'Preview position' ).evaluate( ( input ) => {
		Object.getOwnPropertyDescriptor(
			window.HTMLInputElement.prototype,
			'value'
		).set.call( input, 33 );
		input.dispatchEvent( new window.Event( 'input', { bubbles: true } ) );
	} );
	await settle();
	await save( 'editor', page );
	await page.keyboard.press( 'Escape' );
	await canvas.locator( 'body' ).dispatchEvent( 'pointerdown' );

	await page.setViewportSize( { width: 1440, height: 2200 } );
	await settle();
	await saveSpan(
		'panel',
		panel.getByRole( 'heading', { name: 'Animation' } ),
		button( panel, 'Presets' )
	);

	await pick( 'Pick an effect' );
	await saveSpan(
		'curve',
		panel.getByRole( 'heading', { name: 'Look' } ),
		panel.locator( '.letterplay-curve' )
	);
	await pick( 'Start now' );
	await slider( panel, 'Keyframe 2' ).click();
	await saveSpan(
		'keyframes',
		panel.getByRole( 'group', { name: 'Keyframes' } ),
		button( panel, 'Add property' )
	);

	await button( page, 'Page animations' ).click();
	await settle();
	await save( 'overview', page.locator( '.letterplay-overview' ) );
}

await inEditor( content, takePictures );
