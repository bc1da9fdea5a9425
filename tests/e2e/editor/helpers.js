const { expect } = require( '@playwright/test' );

const comment = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;

const animated = ( animations, more ) =>
	animations ? { metadata: { letterplay: { animations, ...more } } } : {};

const heading = ( text, animations, more ) =>
	comment(
		'heading',
		animated( animations, more ),
		`<h2 class="wp-block-heading">${ text }</h2>`
	);

const paragraph = ( text, animations, more ) =>
	comment( 'paragraph', animated( animations, more ), `<p>${ text }</p>` );

const morph = ( ...phrases ) =>
	comment(
		'letterplay/letter-morph',
		{},
		`<h2 class="wp-block-letterplay-letter-morph wp-block-heading">${ phrases
			.map(
				( text ) =>
					`<span class="letterplay-morph__phrase">${ text }</span>`
			)
			.join( ' / ' ) }</h2>`
	);

const button = ( scope, name ) =>
	scope.getByRole( 'button', { name, exact: true } );
const select = ( scope, name ) =>
	scope.getByRole( 'combobox', { name, exact: true } );
const field = ( scope, name ) =>
	scope.getByRole( 'spinbutton', { name, exact: true } );
const slider = ( scope, name ) =>
	scope.getByRole( 'slider', { name, exact: true } );
const tile = ( page, name ) =>
	page
		.getByRole( 'listbox', { name: 'Effects' } )
		.getByRole( 'option', { name, exact: true } );
const panelOf = ( page ) =>
	page.getByRole( 'group', { name: 'Animation', exact: true } );

/** Opens a post with the inspector showing. */
async function openPost( { admin, editor }, { id } ) {
	await admin.editPost( id );
	await editor.canvas.locator( '[data-block]' ).first().waitFor();
	await editor.openDocumentSettingsSidebar();
}

/** Clicks a button of the block toolbar, which hides while one types. */
async function clickTool( page, name ) {
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/block-editor' ).stopTyping()
	);
	await button(
		page.getByRole( 'toolbar', { name: 'Block tools' } ),
		name
	).click();
}

const searchBox = ( page ) =>
	page.getByRole( 'searchbox', { name: 'Search effects' } );

/** Picks a look in the open gallery, and searches for it if it is not on show. */
async function pickLook( page, name ) {
	await searchBox( page ).waitFor();
	if ( ! ( await tile( page, name ).count() ) ) {
		await searchBox( page ).fill( name );
	}
	await tile( page, name ).click();
}

async function chooseEffect( page, name ) {
	await clickTool( page, 'Animation' );
	await pickLook( page, name );
}

/** Shows options from the menu of one of the panel's sections. */
async function showOptions( page, section, ...names ) {
	await button( panelOf( page ), `${ section } options` ).click();
	for ( const name of names ) {
		await page
			.getByRole( 'menuitemcheckbox', {
				name: `Show ${ name }`,
				exact: true,
			} )
			.click();
	}
	await page.keyboard.press( 'Escape' );
}

const selectedAttributes = ( page ) =>
	page.evaluate( () =>
		JSON.parse(
			JSON.stringify(
				window.wp.data.select( 'core/block-editor' ).getSelectedBlock()
					.attributes
			)
		)
	);

/** The post as the editor would write it, even before the first change. */
const serialized = ( page ) =>
	page.evaluate( () =>
		window.wp.blocks.serialize(
			window.wp.data.select( 'core/block-editor' ).getBlocks()
		)
	);

/** Waits for the selected block to store this list. */
const expectStored = ( page, animations ) =>
	expect
		.poll( async () => {
			const attributes = await selectedAttributes( page );
			return (
				attributes.animations ??
				attributes.metadata?.letterplay?.animations
			);
		} )
		.toEqual( animations );

/** Records the animations that scripts start in a document, and holds each still until `finish`. */
async function holdAnimations( body ) {
	await body.evaluate( () => {
		const { animate } = window.Element.prototype;
		const { play } = window.Animation.prototype;
		window.held = [];
		const hold = ( animation ) => {
			window.held.push( animation );
			// After the code that made it has set it going.
			queueMicrotask(
				() => animation.playState === 'running' && animation.pause()
			);
			return animation;
		};
		window.Element.prototype.animate = function ( ...args ) {
			return hold( animate.apply( this, args ) );
		};
		window.Animation.prototype.play = function () {
			if ( ! window.held.includes( this ) ) {
				hold( this );
			}
			play.call( this );
		};
	} );
	return {
		/** The text of each element that is being animated. */
		targets: () =>
			body.evaluate( () =>
				[
					...new Set(
						window.held
							.filter( ( { playState } ) => playState !== 'idle' )
							// A wrapper that is kept from gaining a scrollbar does not move.
							.filter(
								( { effect } ) =>
									! effect
										.getKeyframes()
										.some(
											( frame ) =>
												frame.overflowX ||
												frame.overflowY
										)
							)
							.map( ( { effect } ) => effect.target )
							.filter(
								( target ) => ! target.contains( document.body )
							)
					),
				].map( ( target ) => target.textContent.trim() )
			),
		seek: ( time ) =>
			body.evaluate(
				( _, to ) =>
					window.held
						.filter( ( { playState } ) => playState === 'paused' )
						.forEach(
							( animation ) => ( animation.currentTime = to )
						),
				time
			),
		finish: () =>
			body.evaluate( () =>
				window.held
					.filter( ( { playState } ) => playState === 'paused' )
					.forEach( ( animation ) => animation.finish() )
			),
	};
}

async function expectNoAxeViolation( page, selector ) {
	if ( ! ( await page.evaluate( () => 'axe' in window ) ) ) {
		await page.addScriptTag( {
			path: require.resolve( 'axe-core/axe.min.js' ),
		} );
	}
	// Polled, as contrast is off while a popover fades in.
	await expect
		.poll( () =>
			page.evaluate( async ( context ) => {
				const { violations } = await window.axe.run( context, {
					iframes: false,
				} );
				return violations.flatMap( ( { id, nodes } ) =>
					nodes.map( ( { html } ) => `${ id }: ${ html }` )
				);
			}, selector )
		)
		.toEqual( [] );
}

module.exports = {
	animated,
	button,
	chooseEffect,
	clickTool,
	comment,
	expectNoAxeViolation,
	expectStored,
	field,
	heading,
	holdAnimations,
	morph,
	openPost,
	panelOf,
	paragraph,
	pickLook,
	searchBox,
	select,
	selectedAttributes,
	serialized,
	showOptions,
	slider,
	tile,
};
