const {
	test,
	expect,
	comment,
	paragraph,
	reveal,
	frames,
	drive,
	untilStarted,
	holdBack,
} = require( '../field-reports/support' );
const { axeViolations } = require( '../stored-helpers' );
const { marquee, links, MANY, instruments } = require( './support' );

const SCRIPT = /front\/marquee\.js/;
const COPIES = '[data-letterplay-copy]';

const allInSight = ( page ) =>
	page.evaluate( () =>
		[
			...document.querySelectorAll( '.letterplay-marquee__track a' ),
		].every( window.$.isInSight )
	);

async function visitor( visit, options ) {
	const page = await visit( options );
	await page.addInitScript( instruments );
	return page;
}

test( 'its content is there once for the source, screen readers and Tab, and copies can be clicked', async ( {
	post,
	visit,
	request,
} ) => {
	const link = await post(
		marquee(
			'a',
			{ hoverSpeed: 0, speed: 'fast', gap: -1 },
			links( 'One', 'Two' ),
			marquee( 'inner', {}, paragraph( 'Nested' ) )
		),
		marquee( 'empty', {} ),
		links( 'After' )
	);
	const source = await ( await request.get( link ) ).text();
	expect( source.match( /to-One/g ) ).toHaveLength( 1 );
	expect( source.match( /data-letterplay-marquee="/g ) ).toHaveLength( 1 );
	expect( source ).toContain( '--letterplay-gap:48px' );
	expect( source ).not.toMatch( /id="empty"|front\/core\.js/ );

	const page = await visitor( visit );
	await page.goto( link );
	await expect( page.locator( COPIES ) ).not.toHaveCount( 0 );
	await expect( page.getByRole( 'link', { name: 'One' } ) ).toHaveCount( 1 );
	await expect( page.locator( '#inner' ) ).toHaveCount( 1 );
	expect( await axeViolations( page, '.entry-content' ) ).toEqual( [] );

	await page.locator( '#a' ).hover();
	await page.evaluate( '$.until( () => $.rate( "a" ) === 0 )' );
	await page.evaluate( '$.seek( "a", 4000 )' );
	await page.locator( `${ COPIES } [href="#to-Two"]` ).first().click();
	await expect( page ).toHaveURL( /#to-Two$/ );

	await page.getByRole( 'link', { name: 'After' } ).focus();
	for ( const name of [ 'Two', 'One' ] ) {
		await page.keyboard.press( 'Shift+Tab' );
		await expect( page.getByRole( 'link', { name } ) ).toBeFocused();
		expect(
			await page.evaluate( '$.isInSight( document.activeElement )' )
		).toBe( true );
	}
} );

test( 'a band of words loads one script, and the rest when the pointer comes', async ( {
	post,
	visit,
} ) => {
	const page = await visitor( visit );
	const fetched = [];
	page.on( 'request', ( request ) =>
		fetched.push( ...( request.url().match( /marquee[\w-]*\.js/ ) ?? [] ) )
	);
	await page.goto( await post( marquee( 'a', {}, paragraph( 'Along' ) ) ) );
	await expect( page.locator( COPIES ) ).not.toHaveCount( 0 );
	expect( fetched ).toEqual( [ 'marquee.js' ] );
	await page.locator( '#a' ).hover();
	await expect.poll( () => page.evaluate( '$.rate( "a" )' ) ).toBe( 0.25 );
} );

test( 'it starts with no layout shift, and shows everything wherever it cannot move', async ( {
	post,
	visit,
	problems,
} ) => {
	problems.allow( /ERR_FAILED/ );
	const link = await post(
		marquee( 'a', { offOn: [ 'phone' ] }, links( ...MANY ) ),
		marquee(
			'b',
			{ offOn: [ 'phone' ], direction: 'down', height: 100 },
			links( 'A', 'B', 'C' )
		),
		paragraph( 'After' )
	);
	const places = ( page ) =>
		page.evaluate( async () => {
			await Promise.all(
				[ ...document.fonts ].map( ( font ) => font.load() )
			);
			return [
				...document.querySelectorAll(
					'.entry-content > *, .letterplay-marquee__track:first-child > *'
				),
			].map( ( box ) => [
				box.offsetWidth,
				box.offsetHeight,
				box.matches( '.entry-content > *' ) && box.offsetTop,
			] );
		} );

	const page = await visitor( visit );
	const letThrough = await holdBack( page, SCRIPT );
	await page.addInitScript( () =>
		addEventListener( 'animationstart', ( { target } ) =>
			target.getAnimations().forEach( ( wait ) => wait.pause() )
		)
	);
	await page.goto( link, { waitUntil: 'commit' } );
	await expect( page.getByText( 'After' ) ).toBeVisible();
	const before = await places( page );
	letThrough();
	await expect( page.locator( `#b ${ COPIES }` ) ).toHaveCount( 1 );
	expect( await places( page ) ).toEqual( before );
	expect( await allInSight( page ) ).toBe( false );

	for ( const change of [
		() => page.emulateMedia( { media: 'print' } ),
		() => page.emulateMedia( { reducedMotion: 'reduce' } ),
		() => page.setViewportSize( { width: 375, height: 700 } ),
	] ) {
		await change();
		await expect( page.locator( COPIES ) ).toHaveCount( 0 );
		expect( await allInSight( page ) ).toBe( true );
		await page.emulateMedia( {
			media: 'screen',
			reducedMotion: 'no-preference',
		} );
		await page.setViewportSize( { width: 1280, height: 720 } );
		await expect( page.locator( COPIES ) ).toHaveCount( 2 );
	}

	const blocked = await visitor( visit );
	await blocked.route( SCRIPT, ( route ) => route.abort() );
	await blocked.goto( link );
	await drive( blocked );
	expect( await allInSight( blocked ) ).toBe( true );

	await blocked.goto(
		`${ link }${ link.includes( '?' ) ? '&' : '?' }plain=1`
	);
	await expect(
		blocked.locator( '.letterplay-marquee__window' )
	).toHaveCount( 0 );
	await expect( blocked.locator( '#a' ) ).toHaveCSS( 'flex-wrap', 'wrap' );
	await expect( blocked.locator( '#a a' ) ).toHaveCount( MANY.length );
} );

test( 'it carries a Query Loop, a late picture and animated blocks', async ( {
	post,
	publish,
	visit,
} ) => {
	for ( const title of [ 'Carried one', 'Carried two' ] ) {
		await publish( paragraph( title ), { title } );
	}
	const page = await visitor( visit );
	let letThrough;
	const released = new Promise( ( resolve ) => ( letThrough = resolve ) );
	await page.route( /late\.svg/, async ( route ) => {
		await released;
		await route.fulfill( {
			contentType: 'image/svg+xml',
			body: '<svg xmlns="http://www.w3.org/2000/svg" width="133" height="40"/>',
		} );
	} );
	await page.goto(
		await post(
			marquee(
				'posts',
				{ gap: 20 },
				comment(
					'query',
					{
						query: {
							perPage: 2,
							search: 'Carried',
							postType: 'post',
						},
					},
					`<div class="wp-block-query">${ comment( 'post-template', {}, '<!-- wp:post-title {"isLink":true} /-->' ) }</div>`
				)
			),
			marquee(
				'logos',
				{ gap: 20 },
				'<!-- wp:image --><figure class="wp-block-image"><img src="/late.svg" alt="Late"/></figure><!-- /wp:image -->',
				paragraph( 'Beside it' )
			),
			marquee(
				'animated',
				{ speed: 1000 },
				links( ...MANY.slice( 0, 12 ) ),
				reveal( 'last' )
			)
		),
		{ waitUntil: 'domcontentloaded' }
	);
	await frames( page );
	letThrough();
	await page.waitForLoadState();
	await frames( page );
	for ( const id of [ 'posts', 'logos' ] ) {
		expect(
			await page.evaluate( `$.isSeamless( '${ id }', 20 )` ),
			id
		).toBe( true );
	}
	await untilStarted( page, 'last' );
	await expect(
		page.locator( `${ COPIES } .wp-block-letterplay-scroll-reveal` )
	).toHaveCSS( 'opacity', '1' );
} );

test( 'an author fills it, sets it up and previews it', async ( {
	admin,
	editor,
	page,
	visitor: reader,
} ) => {
	await admin.createNewPost( { title: 'Band' } );
	await editor.insertBlock( { name: 'letterplay/marquee' } );
	await editor.canvas.getByRole( 'button', { name: 'Words' } ).click();
	await page.keyboard.type( 'Bread\nCoffee' );
	await editor.selectBlocks(
		editor.canvas.locator( '.wp-block-letterplay-marquee' )
	);
	await editor.openDocumentSettingsSidebar();
	await page.getByRole( 'radio', { name: 'Right' } ).click();
	await expect( editor.canvas.locator( COPIES ) ).not.toHaveCount( 0 );
	await editor.canvas.locator( '[data-letterplay-moving]' ).click();
	await expect( editor.canvas.locator( COPIES ) ).toHaveCount( 0 );
	await expect( editor.canvas.getByText( 'Coffee' ) ).toBeVisible();
	expect( await editor.getBlocks() ).toMatchObject( [
		{
			attributes: { options: { direction: 'right' } },
			innerBlocks: [
				{ attributes: { content: 'Bread' } },
				{ attributes: { content: 'Coffee' } },
			],
		},
	] );

	await reader.goto( `/?p=${ await editor.publishPost() }` );
	await expect( reader.locator( COPIES ).first() ).toContainText( 'Coffee' );
} );
