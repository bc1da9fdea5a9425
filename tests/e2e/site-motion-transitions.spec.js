const { test, expect, setPaused } = require( './site-motion-helpers' );

/** Notes what each arrival animates, as `pseudo-element animation-name`. */
function recordArrivals() {
	window.addEventListener( 'pagereveal', ( { viewTransition } ) => {
		window.arrival = ( async () => {
			try {
				await viewTransition.ready;
			} catch {
				return [];
			}
			const animations = document.getAnimations();
			const names = animations.map(
				( { effect, animationName } ) =>
					`${ effect.pseudoElement } ${ animationName }`
			);
			animations.forEach( ( animation ) => animation.finish() );
			await viewTransition.finished;
			return names;
		} )();
	} );
}

async function arrivalAt( page, link ) {
	await page.waitForURL( link );
	await page.waitForFunction( () => window.arrival );
	return page.evaluate( () => window.arrival );
}

// Only a name that is on both pages has its group animated.
const glided = ( names ) =>
	names
		.flatMap(
			( name ) => name.match( /group\(letterplay-(\w+)/ )?.[ 1 ] ?? []
		)
		.sort();

test(
	'a title and an image glide from a listing to their post and back',
	{ tag: '@smoke' },
	async ( { publish, site, visitor: page, setSettings } ) => {
		await setSettings( { pageTransition: 'slide' } );
		const image = await site.php(
			`$file = wp_upload_bits( 'a.png', null, file_get_contents( ABSPATH . 'wp-includes/images/w-logo-blue.png' ) )['file'];
		$id = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $file );
		wp_update_attachment_metadata( $id, array( 'width' => 80, 'height' => 80, 'file' => _wp_relative_upload_path( $file ) ) );
		return $id;`
		);
		const post = await publish( '<p>Text</p>', {
			title: 'Glider',
			featured_media: image,
		} );
		await publish( '<p>Text</p>', {
			title: 'Glider two',
			featured_media: image,
		} );
		const query = `<!-- wp:query {"query":{"perPage":2,"postType":"post","search":"Glider"}} --><div class="wp-block-query">
		<!-- wp:post-template {"layout":{"type":"grid","columnCount":2}} --><!-- wp:post-featured-image {"height":"60px"} /--><!-- wp:post-title {"isLink":true} /--><!-- /wp:post-template -->
		</div><!-- /wp:query -->`;
		const listing = await publish( query + query, {
			type: 'pages',
			title: 'Listing',
		} );
		await page.addInitScript( recordArrivals );
		await page.goto( listing.link );

		await page
			.getByRole( 'link', { name: 'Glider', exact: true } )
			.first()
			.click();
		expect( glided( await arrivalAt( page, post.link ) ) ).toEqual( [
			'image',
			'title',
		] );
		await expect(
			page.locator( '[style*="view-transition-name"]' )
		).toHaveCount( 0 );

		await page.goBack();
		expect( glided( await arrivalAt( page, listing.link ) ) ).toEqual( [
			'image',
			'title',
		] );
	}
);

test( 'each style plays, but not when paused or under reduced motion', async ( {
	publish,
	visitor: page,
	setSettings,
} ) => {
	const to = await publish( '<p>There</p>' );
	const from = await publish( `<p><a href="${ to.link }">Onward</a></p>` );
	await page.addInitScript( recordArrivals );
	const navigate = async () => {
		await page.goto( from.link );
		await page.getByRole( 'link', { name: 'Onward' } ).first().click();
		return arrivalAt( page, to.link );
	};
	for ( const style of [ 'fade', 'slide', 'rise', 'zoom', 'wipe' ] ) {
		await setSettings( { pageTransition: style } );
		expect( await navigate() ).toEqual(
			expect.arrayContaining( [
				`::view-transition-old(root) letterplay-${ style }-out`,
				`::view-transition-new(root) letterplay-${ style }`,
			] )
		);
	}
	await setPaused( page, true );
	expect( await navigate() ).toEqual( [] );
	await setPaused( page, false );
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	expect( await navigate() ).toEqual( [] );
} );
