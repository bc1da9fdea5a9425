const blueprint = require( '../../.wordpress-org/blueprints/blueprint.json' );
const { test, expect } = require( '../support/wordpress' );

test( 'the directory’s live preview lands on an animated showcase', async ( {
	site,
	visitor,
} ) => {
	const { code } = blueprint.steps.find( ( { step } ) => step === 'runPHP' );
	// Here WordPress is loaded already.
	await site.php( code.replace( /^<\?php require .*?;/, '' ) );
	await visitor.goto( site.url + blueprint.landingPage );
	await expect( visitor ).toHaveTitle( /Showcase/ );
	await expect(
		visitor.locator( 'main [data-letterplay]' ).first()
	).toBeVisible();
} );
