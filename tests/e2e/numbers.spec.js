const { block, heading, paragraph } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );
const {
	clickTool,
	openPost,
	searchBox,
	select,
	selectedAttributes,
	tile,
} = require( './editor/helpers' );

const SLOW = 60000;

const price = ( options ) =>
	block(
		'letterplay/letter-morph',
		{ options },
		'<h2 class="wp-block-letterplay-letter-morph wp-block-heading"><span class="letterplay-morph__phrase">€9</span> / <span class="letterplay-morph__phrase">€129.50</span></h2>'
	);

const scriptsOf = ( page ) =>
	page.evaluate( () =>
		[ ...document.scripts ].flatMap(
			( { src } ) => /\/front\/(.+)\.js/.exec( src )?.[ 1 ] ?? []
		)
	);

async function spokenText( page ) {
	const devtools = await page.context().newCDPSession( page );
	const { nodes } = await devtools.send( 'Accessibility.getFullAXTree' );
	return nodes
		.filter(
			( { role, ignored } ) => ! ignored && role.value === 'StaticText'
		)
		.map( ( { name } ) => name.value )
		.filter( ( text ) => /^[€\d.]+$/.test( text ) );
}

test( 'a price turns as a morph and when a script changes it, and is read once', async ( {
	publish,
	visitor,
} ) => {
	const { link } = await publish(
		price( { style: 'odometer', trigger: 'click', duration: 10000 } ) +
			paragraph( '41', {
				effect: 'split-flap',
				trigger: 'change',
				duration: SLOW,
			} )
	);
	await visitor.goto( link );
	const morph = visitor.locator( '.entry-content h2' );
	const count = visitor.locator( '.entry-content p' );
	await expect( count ).toHaveCSS( 'opacity', '1' );
	expect(
		( await scriptsOf( visitor ) )
			.filter( ( name ) => /odometer|flap/.test( name ) )
			.sort()
	).toEqual( [ 'morph-odometer', 'split-flap' ] );

	await morph.getByRole( 'button', { name: 'Next phrase' } ).click();
	await count.evaluate( ( element ) => ( element.textContent = '42' ) );
	await expect( morph.locator( '[data-works]' ) ).toHaveCount( 4 );
	await expect( count.locator( '[data-works]' ) ).toHaveCount( 1 );
	expect( ( await spokenText( visitor ) ).sort() ).toEqual( [
		'42',
		'€129.50',
	] );

	await visitor.emulateMedia( { reducedMotion: 'reduce' } );
	await morph.getByRole( 'button', { name: 'Next phrase' } ).click();
	await count.evaluate( ( element ) => ( element.textContent = '43' ) );
	await expect( visitor.locator( '[data-works]' ) ).toHaveCount( 0 );
	await expect( morph ).toHaveText( '€9', { useInnerText: true } );
} );

test( 'the theme’s font changes weight under each driver, and the page keeps still', async ( {
	publish,
	visitor,
} ) => {
	const drivers = {
		view: { effect: 'weight', duration: SLOW },
		hover: { effect: 'embolden', trigger: 'hover' },
		pointer: { effect: 'embolden' },
		scroll: { effect: 'weight', trigger: 'scroll' },
	};
	const spacer = block(
		'spacer',
		{ height: '100vh' },
		'<div style="height:100vh" class="wp-block-spacer"></div>'
	);
	const { link } = await publish(
		Object.entries( drivers )
			.map(
				( [ name, animation ] ) =>
					heading( `Weight by ${ name }`, animation ) + spacer
			)
			.join( '' )
	);
	await visitor.goto( link );
	const layout = () =>
		visitor.evaluate( async () => {
			await document.fonts.ready;
			return [ ...document.querySelectorAll( '.entry-content > *' ) ].map(
				( { offsetTop, offsetHeight } ) => [ offsetTop, offsetHeight ]
			);
		} );
	const atRest = await layout();

	for ( const [ name, { effect } ] of Object.entries( drivers ) ) {
		const text = visitor.getByRole( 'heading', {
			name: `Weight by ${ name }`,
		} );
		await text.evaluate( ( element ) =>
			element.scrollIntoView( { block: 'end' } )
		);
		await visitor.evaluate( () => window.scrollBy( 0, 150 ) );
		const weights = async () => {
			await text.hover( {
				position: { x: 10 + Math.random() * 5, y: 20 },
			} );
			return text.evaluate( ( element ) =>
				window
					.drawnIn( element )
					.map( ( piece ) =>
						Number(
							/"wght" (\d+)/.exec(
								getComputedStyle( piece ).fontVariationSettings
							)?.[ 1 ]
						)
					)
			);
		};
		const isPosed = ( weight ) =>
			effect === 'weight' ? weight < 300 : weight > 700;
		await expect
			.poll( async () => ( await weights() ).some( isPosed ), {
				message: name,
			} )
			.toBe( true );
		expect( await layout(), name ).toEqual( atRest );
	}
} );

test( 'the editor offers what the font can do, and previews an odometer', async ( {
	page,
	admin,
	editor,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish( heading( 'Manrope' ) + price( { duration: 10000 } ) )
	);
	await editor.canvas.getByText( 'Manrope' ).click();
	await editor.canvas
		.locator( 'body' )
		.evaluate( () => document.fonts.ready );
	await clickTool( page, 'Animation' );
	await searchBox( page ).fill( 'variable font' );
	await expect( tile( page, 'Gain weight' ) ).toBeVisible();
	await expect( tile( page, 'Widen' ) ).toHaveCount( 0 );
	await expect( tile( page, 'Oblique' ) ).toHaveCount( 0 );
	await page.keyboard.press( 'Escape' );

	await editor.selectBlocks(
		editor.canvas.locator( '[data-type="letterplay/letter-morph"]' )
	);
	await select( page, 'Effect' ).selectOption( 'Odometer' );
	await expect( editor.canvas.locator( '[data-works]' ) ).toHaveCount( 4 );
	await expect(
		editor.canvas.getByText( /more than 500 characters/ )
	).toHaveCount( 0 );
	expect( ( await selectedAttributes( page ) ).options.style ).toBe(
		'odometer'
	);
} );
