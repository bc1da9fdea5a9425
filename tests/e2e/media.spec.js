const { resolve } = require( 'node:path' );
const { test, expect } = require( '../support/wordpress' );
const { clickTool, holdAnimations, openPost } = require( './editor/helpers' );

const art = ( name ) =>
	`/wp-content/plugins/letterplay/patterns/art/${ name }.svg`;

const wp = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;
const words = wp( 'paragraph', { dropCap: false }, '<p>Words stand still</p>' );
const image = ( name, attributes = { linkDestination: 'none' } ) =>
	wp(
		'image',
		attributes,
		`<figure class="wp-block-image"><img src="${ art( name ) }" alt="A drawing"/><figcaption class="wp-element-caption">Caption</figcaption></figure>`
	);

const animated = ( effect, attributes ) => ( {
	...attributes,
	metadata: {
		letterplay: {
			animations: [
				{
					effect,
					unit: 'media',
					trigger: 'load',
					easing: 'linear',
					duration: 60000,
				},
			],
		},
	},
} );

const BLOCKS = [
	image(
		'coast',
		animated( 'unveil-up', {
			lightbox: { enabled: true },
			style: { color: { duotone: [ '#102040', '#ffd0a0' ] } },
		} )
	),
	wp(
		'gallery',
		animated( 'iris', { linkTo: 'none' } ),
		`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${ image( 'vases' ) }${ image( 'table' ) }</figure>`
	),
	wp(
		'cover',
		animated( 'panel-right', { url: art( 'dunes' ), dimRatio: 10 } ),
		`<div class="wp-block-cover"><img class="wp-block-cover__image-background" alt="" src="${ art( 'dunes' ) }" data-object-fit="cover"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim-10 has-background-dim"></span><div class="wp-block-cover__inner-container">${ words }</div></div>`
	),
	wp(
		'media-text',
		animated( 'slats-right', { mediaType: 'image' } ),
		`<div class="wp-block-media-text is-stacked-on-mobile"><figure class="wp-block-media-text__media"><img src="${ art( 'house' ) }" alt=""/></figure><div class="wp-block-media-text__content">${ words }</div></div>`
	),
	wp(
		'video',
		animated( 'unveil-left' ),
		`<figure class="wp-block-video"><video controls poster="${ art( 'hills' ) }" src="data:video/mp4,"></video></figure>`
	),
	wp(
		'group',
		animated( 'unveil-right', {
			style: {
				background: { backgroundImage: { url: art( 'forest' ) } },
				dimensions: { minHeight: '200px' },
			},
		} ),
		`<div class="wp-block-group" style="min-height:200px">${ words }</div>`
	),
	`<!-- wp:post-featured-image ${ JSON.stringify( animated( 'curtain', { isLink: true, height: '160px' } ) ) } /-->`,
];

// By hand, since PHP may have no image library to make sizes with.
const ADD_PHOTO = `
	$files = array_map( fn( $name ) => wp_upload_bits( $name, null, file_get_contents( $args ) )['file'], array( 'large.png', 'small.png' ) );
	$id    = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $files[0] );
	$small = array( 'file' => basename( $files[1] ), 'width' => 900, 'height' => 600, 'mime-type' => 'image/png' );
	wp_update_attachment_metadata( $id, array( 'file' => _wp_relative_upload_path( $files[0] ), 'width' => 1800, 'height' => 1200, 'sizes' => array( 'medium' => $small ) ) );
	return $id;`;

const boxes = ( page ) =>
	page
		.locator( '.entry-content :is([data-letterplay], p, figcaption)' )
		.evaluateAll( ( all ) =>
			all.map( ( element ) => {
				const { x, y, width, height } = element.getBoundingClientRect();
				return [ x, y + window.scrollY, width, height ];
			} )
		);

test( 'each core block’s picture is unveiled while all round it stands still', async ( {
	publish,
	site,
	visitor,
} ) => {
	const photo = await site.php(
		ADD_PHOTO,
		resolve( 'docs/images/editor.png' )
	);
	const { link } = await publish( BLOCKS.join( '\n' ), {
		type: 'pages',
		featured_media: photo,
	} );
	await visitor.setViewportSize( { width: 800, height: 4000 } );
	await visitor.addInitScript( () => {
		window.started = 0;
		document.addEventListener( 'letterplay:start', () => window.started++ );
	} );
	await visitor.goto( link );
	await visitor.waitForFunction(
		( count ) => window.started === count,
		BLOCKS.length
	);

	const clipped = await visitor
		.locator( '[data-letterplay]' )
		.evaluateAll( ( hosts ) =>
			hosts.map( ( host ) => {
				const animations = host
					.getAnimations( { subtree: true } )
					.filter( ( { playState } ) => playState === 'running' );
				animations.forEach( ( animation ) => {
					animation.pause();
					animation.currentTime = 36000;
				} );
				return [ ...host.querySelectorAll( '*' ) ].filter(
					( element ) =>
						getComputedStyle( element ).clipPath !== 'none'
				).length;
			} )
		);
	// A Gallery has two pictures, and a panel has a clip of its own.
	expect( clipped ).toEqual( [ 1, 2, 2, 1, 1, 1, 1 ] );
	const during = await boxes( visitor );

	const featured = visitor.locator(
		'[data-letterplay].wp-block-post-featured-image'
	);
	const chosen = await featured
		.locator( 'img[srcset]' )
		.evaluate( ( { currentSrc } ) => currentSrc );
	expect( chosen ).toContain( 'small' );
	await expect( featured.locator( 'letterplay-frame' ).last() ).toHaveCSS(
		'background-image',
		`url("${ chosen }")`
	);
	await expect(
		visitor.locator( '.wp-lightbox-container letterplay-frame' ).last()
	).toHaveCSS( 'filter', /wp-duotone/ );

	await visitor.locator( '.wp-lightbox-container > img' ).click();
	await expect( visitor.locator( '.wp-lightbox-overlay' ) ).toHaveClass(
		/active/
	);
	await visitor.keyboard.press( 'Escape' );

	await visitor.evaluate( () =>
		document.getAnimations().forEach( ( animation ) => animation.finish() )
	);
	await expect( visitor.locator( 'letterplay-frame' ) ).toHaveCount( 0 );
	expect( await boxes( visitor ) ).toEqual( during );
} );

test( 'the canvas previews a picture in its frame, and the post is untouched', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	await openPost(
		{ admin, editor },
		await publish( BLOCKS.slice( 0, -1 ).join( '\n' ) )
	);
	const clock = await holdAnimations( editor.canvas.locator( 'body' ) );
	const blocks = await editor.canvas
		.locator( '.is-root-container > [data-block]' )
		.all();
	expect( blocks ).toHaveLength( 6 );
	const clippedIn = ( block ) =>
		block.evaluate(
			( host ) =>
				[
					...host.querySelectorAll( 'img,video,letterplay-frame' ),
				].filter(
					( element ) =>
						getComputedStyle( element ).clipPath !== 'none'
				).length
		);

	for ( const block of blocks ) {
		await editor.selectBlocks( block );
		await clickTool( page, 'Preview animation' );
		await expect.poll( () => clippedIn( block ) ).toBeGreaterThan( 0 );
		await clock.finish();
		await expect.poll( () => clippedIn( block ) ).toBe( 0 );
	}
	await expect( editor.canvas.locator( 'letterplay-frame' ) ).toHaveCount(
		0
	);
	expect(
		await page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).isEditedPostDirty()
		)
	).toBe( false );
} );
