const { test, expect } = require( '../support/wordpress' );
const {
	axeViolations,
	forgetOptions,
	paragraph,
} = require( './stored-helpers' );

const LOOP = paragraph( { animations: [ { effect: 'float' } ] } );
const BLOCK = '<!-- wp:letterplay/pause-animations /-->';
const ROOT = '.wp-block-letterplay-pause-animations';

const running = ( page ) =>
	expect.poll( () =>
		page.evaluate(
			() =>
				document
					.getAnimations()
					.filter( ( { playState } ) => playState === 'running' )
					.length
		)
	);

test( 'the button stops motion, by keyboard too, and the choice holds on the next page', async ( {
	publish,
	visitor,
} ) => {
	const withBlock = await publish( BLOCK + LOOP );
	const without = await publish( LOOP );
	const button = ( name ) =>
		visitor.getByRole( 'button', { name, exact: true } );

	await visitor.goto( withBlock.link );
	await running( visitor ).toBeGreaterThan( 0 );
	await expect( visitor.locator( ROOT ) ).toHaveCount( 1 );
	expect( await axeViolations( visitor, ROOT ) ).toEqual( [] );
	await button( 'Pause animations' ).press( 'Space' );
	await expect( button( 'Play animations' ) ).toBeFocused();
	await running( visitor ).toBe( 0 );

	await visitor.goto( without.link );
	await expect( visitor.locator( ROOT ) ).toHaveCSS( 'position', 'fixed' );
	await running( visitor ).toBe( 0 );
	expect( await axeViolations( visitor, ROOT ) ).toEqual( [] );
	await button( 'Play animations' ).click();
	await running( visitor ).toBeGreaterThan( 0 );
} );

test( 'there is no button without scripts, and none floats over motion that ends', async ( {
	newVisitor,
	publish,
} ) => {
	const visitor = await newVisitor( { javaScriptEnabled: false } );
	await visitor.goto( ( await publish( BLOCK + LOOP ) ).link );
	await expect( visitor.locator( `${ ROOT } button` ) ).toBeAttached();
	await expect( visitor.locator( `${ ROOT } button` ) ).toBeHidden();

	const animations = [
		{},
		{ effect: 'float', repeat: 1 },
		{ effect: 'float', trigger: 'hover' },
	];
	await visitor.goto( ( await publish( paragraph( { animations } ) ) ).link );
	await expect( visitor.locator( ROOT ) ).toHaveCount( 0 );
} );

test( 'no button floats on a phone where nothing moves', async ( {
	publish,
	site,
	visitor,
} ) => {
	await site.php( 'update_option( "letterplay_settings", $args );', {
		offOnPhones: true,
	} );
	await visitor.goto( ( await publish( LOOP ) ).link );
	await forgetOptions( site );
	await expect( visitor.locator( `${ ROOT } button` ) ).toBeVisible();
	await visitor.setViewportSize( { width: 400, height: 800 } );
	await expect( visitor.locator( `${ ROOT } button` ) ).toBeHidden();
} );

test( 'the floating button takes over wherever a style sheet hides the block', async ( {
	publish,
	visitor,
} ) => {
	const css = `@media (width<500px){${ ROOT }{display:none}}@media (600px<width<700px){main{visibility:hidden}}`;
	const style = `<!-- wp:html --><style>${ css }</style><!-- /wp:html -->`;
	await visitor.goto( ( await publish( style + BLOCK + LOOP ) ).link );
	const holder = visitor
		.getByRole( 'button', { name: 'Pause animations' } )
		.locator( '..' );
	for ( const [ width, position ] of [
		[ 400, 'fixed' ],
		[ 750, 'static' ],
		[ 650, 'fixed' ],
		[ 1000, 'static' ],
	] ) {
		await visitor.setViewportSize( { width, height: 800 } );
		await expect( holder.first() ).toHaveCSS( 'position', position );
		await expect( holder ).toHaveCount( 1 );
	}
} );
