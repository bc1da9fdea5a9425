const { test, expect } = require( '../support/wordpress' );
const { axeViolations } = require( './stored-helpers' );

test( 'the patterns fit a phone and can be read, in each theme’s colours', async ( {
	newVisitor,
	publish,
	site,
	switchTheme,
} ) => {
	const visitor = await newVisitor( {
		viewport: { width: 360, height: 740 },
		reducedMotion: 'reduce',
	} );
	for ( const theme of [
		'twentytwentyfive',
		'twentytwentyfour',
		'classic',
	] ) {
		await switchTheme( theme );
		const content = await site.php(
			'return WP_Block_Patterns_Registry::get_instance()->get_registered( "letterplay/showcase" )["content"];'
		);
		expect(
			content.includes( 'has-contrast-background-color' ),
			theme
		).toBe( theme !== 'classic' );

		await visitor.goto(
			( await publish( content, { type: 'pages', title: 'Patterns' } ) )
				.link
		);
		expect(
			await visitor.evaluate(
				() => document.documentElement.scrollWidth
			),
			theme
		).toBe( 360 );
		expect(
			await axeViolations( visitor, '.entry-content' ),
			theme
		).toEqual( [] );
	}
} );
