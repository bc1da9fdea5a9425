const { block } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );

const navigation = ( animation ) =>
	block(
		'navigation',
		{
			overlayMenu: 'always',
			metadata: { letterplay: { animations: [ animation ] } },
		},
		'<!-- wp:navigation-link {"label":"Timetable","url":"/timetable"} /-->'
	);

for ( const [ name, animation ] of Object.entries( {
	'moves as a whole': { effect: 'float' },
	'is split': { effect: 'wave', unit: 'chars' },
} ) ) {
	test( `a Navigation block that ${ name } still opens its menu over the page`, async ( {
		publish,
		visitor,
	} ) => {
		const { link } = await publish( navigation( animation ) );
		await visitor.goto( link );
		const host = visitor.locator( 'nav[data-letterplay]' );
		const moving = () =>
			host.evaluate(
				( nav ) =>
					nav
						.getAnimations( { subtree: true } )
						.filter(
							( { effect } ) =>
								effect.getTiming().iterations === Infinity
						).length
			);
		await expect.poll( moving ).toBeGreaterThan( 0 );

		// By key, since a click would wait for the button to stand still.
		await host
			.getByRole( 'button', { name: 'Open menu' } )
			.press( 'Enter' );
		await expect
			.poll( () => host.locator( '.is-menu-open' ).boundingBox() )
			.toMatchObject( visitor.viewportSize() );
		await expect
			.poll( () =>
				host
					.getByRole( 'link', { name: 'Timetable' } )
					.evaluate(
						( item ) =>
							getComputedStyle( item.firstChild )
								.webkitTextFillColor
					)
			)
			.toMatch( /^rgb\(/ );

		await visitor.keyboard.press( 'Escape' );
		await expect.poll( moving ).toBeGreaterThan( 0 );
	} );
}
