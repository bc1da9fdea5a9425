// Text entrances on the blocks of the installed themes' own patterns.
const { compareInk } = require( '../support/ink' );
const { test, expect } = require( '../support/wordpress' );

const ENTRANCE = {
	effect: 'fade-up',
	unit: 'words',
	trigger: 'load',
	delay: 60000,
};

/** Gives one block of each look in the theme's patterns, with the entrance. */
const SAMPLES = `
	$kinds   = '/^core\\/(buttons?|list|quote|pullquote|table|details|heading|paragraph)$/';
	$samples = array();
	$visit   = function ( $blocks ) use ( &$visit, &$samples, $kinds, $args ) {
		foreach ( $blocks as $block ) {
			$visit( $block['innerBlocks'] );
			$markup = serialize_block( $block );
			if ( ! preg_match( $kinds, (string) $block['blockName'] ) || ! trim( strip_tags( $markup ) ) || str_contains( $markup, '<img' ) ) {
				continue;
			}
			// Bare headings and paragraphs differ mostly by size and spacing.
			$is_bare = preg_match( '/heading|paragraph/', $block['blockName'] ) && ! preg_match( '/background|border|is-style|drop-cap|writing-mode/', $markup );
			$tags    = $is_bare ? preg_replace( '/ [^<>]*>/', '>', $markup ) : $markup;
			$block['attrs']['metadata'] = array( 'letterplay' => array( 'animations' => array( $args ) ) );
			$samples[ preg_replace( '/>[^<]*/', '>', $tags ) ] ??= serialize_block( $block );
		}
	};
	foreach ( WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern ) {
		if ( str_starts_with( $pattern['name'], get_stylesheet() . '/' ) ) {
			$visit( parse_blocks( $pattern['content'] ) );
		}
	}
	return array_values( $samples );`;

/** On grey, since some were made for a dark background. */
const sheetOf = ( samples ) =>
	`<div class="alignfull" style="display:flex;flex-wrap:wrap;background:#888">${ samples
		.map(
			( sample ) =>
				`<div class="sample" style="width:360px;padding:24px;overflow:clip">${ sample }</div>`
		)
		.join( '' ) }</div>`;

const shoot = ( page ) => page.screenshot( { fullPage: true } );

const seek = ( page, share ) =>
	page.evaluate( ( to ) => {
		for ( const animation of document.getAnimations() ) {
			animation.pause();
			animation.currentTime =
				to * animation.effect.getComputedTiming().endTime;
		}
	}, share );

for ( const theme of [ 'twentytwentyfive', 'twentytwentyfour' ] ) {
	test( `in ${ theme }, nothing shows before its text, and all is as the theme set it`, async ( {
		site,
		newVisitor,
		switchTheme,
	} ) => {
		await switchTheme( theme );
		const { link } = await site.publish(
			sheetOf( await site.php( SAMPLES, ENTRANCE ) )
		);

		const still = await newVisitor( { reducedMotion: 'reduce' } );
		await still.goto( link );
		const real = await shoot( still );
		const samples = await still.$$eval( '.sample', ( all ) =>
			all.map( ( sample ) => ( {
				x: Math.ceil( sample.getBoundingClientRect().x ),
				y: Math.ceil( sample.getBoundingClientRect().y ),
				width: sample.offsetWidth - 2,
				height: sample.offsetHeight - 2,
				name: `${ sample.firstElementChild.className }: ${ sample.innerText.slice( 0, 30 ) }`,
			} ) )
		);
		for ( const kind of [ 'button', 'list' ] ) {
			expect( samples.map( ( { name } ) => name ).join() ).toContain(
				`wp-block-${ kind }`
			);
		}
		await still.addStyleTag( { content: '.sample>*{opacity:0}' } );
		const blank = await shoot( still );

		const page = await newVisitor();
		await page.goto( link );
		const layers = page.locator( '.sample letterplay-layer' );
		await expect( layers ).toHaveCount( samples.length );
		const faults = async ( wanted, isFault ) =>
			( await compareInk( still, wanted, await shoot( page ), samples ) )
				.map( ( counts, index ) => ( {
					...counts,
					name: samples[ index ].name,
				} ) )
				.filter( isFault );

		await seek( page, 0 );
		expect
			.soft(
				await faults( blank, ( { changed } ) => changed > 0 ),
				'before'
			)
			.toEqual( [] );

		await seek( page, 1 - 1e-7 );
		expect
			.soft(
				await faults(
					real,
					( { unmatched, ink } ) => ! ( unmatched / ink < 0.005 )
				),
				'while split'
			)
			.toEqual( [] );
		await expect( layers ).toHaveCount( samples.length );

		await page.evaluate( () =>
			document
				.getAnimations()
				.forEach( ( animation ) => animation.finish() )
		);
		await expect( layers ).toHaveCount( 0 );
		expect(
			await faults( real, ( { changed } ) => changed > 0 ),
			'after'
		).toEqual( [] );
	} );
}
