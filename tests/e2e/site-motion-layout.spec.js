const { test, expect, setPaused } = require( './site-motion-helpers' );

const on = '"metadata":{"letterplay":{"layout":true}}';
const paragraph = ( id ) =>
	`<!-- wp:paragraph --><p id="${ id }">Text ${ id }</p><!-- /wp:paragraph -->`;
const group = `<!-- wp:group {${ on }} --><div class="wp-block-group" id="box">
	<!-- wp:details {${ on }} --><details class="wp-block-details"><summary>More</summary>${ paragraph( 'inside' ) }</details><!-- /wp:details -->
	${ paragraph( 'a' ) }${ paragraph( 'b' ) }${ paragraph( 'c' ) }
	</div><!-- /wp:group -->${ paragraph( 'after' ) }`;

/** Holds every animation at its start until the test moves it. */
function holdAnimations() {
	const { animate } = window.Element.prototype;
	window.Element.prototype.animate = function ( ...args ) {
		const animation = animate.apply( this, args );
		animation.pause();
		return animation;
	};
}

const seek = ( page, time ) =>
	page.evaluate(
		( ms ) =>
			document
				.getAnimations()
				.forEach( ( animation ) => ( animation.currentTime = ms ) ),
		time
	);
async function finish( page ) {
	await page.evaluate( () =>
		document.getAnimations().forEach( ( animation ) => animation.finish() )
	);
	await expect( page.locator( '[inert]' ) ).toHaveCount( 0 );
}
const topOf = ( page, selector ) =>
	page
		.locator( selector )
		.evaluate(
			( element ) => element.getBoundingClientRect().top + window.scrollY
		);
const near = ( a, b ) => expect( Math.abs( a - b ) ).toBeLessThan( 1.5 );

/** Expects the elements to start where they were, and to be on their way in the middle. */
async function expectGlide( page, selectors, change, atStart ) {
	const tops = () =>
		Promise.all( selectors.map( ( selector ) => topOf( page, selector ) ) );
	const before = await tops();
	await change();
	const start = await tops();
	await atStart?.();
	await seek( page, 100 );
	const middle = await tops();
	await finish( page );
	( await tops() ).forEach( ( end, index ) => {
		near( start[ index ], before[ index ] );
		const share =
			( middle[ index ] - before[ index ] ) / ( end - before[ index ] );
		expect( share ).toBeGreaterThan( 0.1 );
		expect( share ).toBeLessThan( 0.9 );
	} );
}

test( 'children enter, exit and glide', async ( {
	publish,
	visitor: page,
} ) => {
	await page.addInitScript( holdAnimations );
	await page.goto( ( await publish( group ) ).link );
	await page.evaluate( () =>
		document.fonts.ready.then(
			() => new Promise( window.requestAnimationFrame )
		)
	);
	const toggle = () => page.getByText( 'More', { exact: true } ).click();
	const run = ( selector, action ) => () =>
		page.locator( selector ).evaluate( action );

	await expectGlide( page, [ '#a', '#after' ], toggle, () =>
		expect( page.locator( '#inside' ) ).toHaveCSS( 'opacity', '0' )
	);
	const inside = await topOf( page, '#inside' );
	await expectGlide( page, [ '#a', '#after' ], toggle, async () =>
		near( await topOf( page, '#box [inert]' ), inside )
	);

	await expectGlide(
		page,
		[ '#a', '#c' ],
		run( '#a', ( a ) => a.parentNode.append( a ) )
	);

	const b = await topOf( page, '#b' );
	await expectGlide(
		page,
		[ '#c', '#after' ],
		run( '#b', ( element ) => element.remove() ),
		async () => near( await topOf( page, '#box [inert]' ), b )
	);

	await expectGlide(
		page,
		[ '#c' ],
		run( '#c', ( c ) =>
			c.insertAdjacentHTML( 'beforebegin', '<p id="new">New</p>' )
		),
		() => expect( page.locator( '#new' ) ).toHaveCSS( 'opacity', '0' )
	);

	await test.step( 'a change in mid-glide carries on from there', async () => {
		await toggle();
		await seek( page, 100 );
		const midway = await topOf( page, '#c' );
		await toggle();
		near( await topOf( page, '#c' ), midway );
		await finish( page );
	} );

	await test.step( 'nothing is left, and nothing moves when paused or under reduced motion', async () => {
		await expect( page.locator( '#box[style], #box [style]' ) ).toHaveCount(
			0
		);
		await setPaused( page, true );
		await toggle();
		await setPaused( page, false );
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await toggle();
		expect(
			await page.evaluate( () => document.getAnimations().length )
		).toBe( 0 );
	} );
} );

test(
	'the posts of a Query Loop exit and enter as it pages',
	{ tag: '@smoke' },
	async ( { publish, visitor: page } ) => {
		for ( const name of [ 'A', 'B', 'C' ] ) {
			await publish( '', { title: `Paged ${ name }` } );
		}
		const { link } = await publish(
			`<!-- wp:query {"queryId":1,"enhancedPagination":true,"query":{"perPage":2,"postType":"post","search":"Paged","orderBy":"title","order":"asc"},${ on }} --><div class="wp-block-query">
		<!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->
		<!-- wp:query-pagination --><!-- wp:query-pagination-previous /--><!-- wp:query-pagination-next /--><!-- /wp:query-pagination -->
		</div><!-- /wp:query -->`,
			{ type: 'pages', title: 'Listing' }
		);
		await page.addInitScript( holdAnimations );
		await page.goto( link );
		const posts = page.locator( '.wp-block-post:not([inert])' );
		for ( const [ button, leaving, arriving ] of [
			[ 'Next Page', [ 'Paged A', 'Paged B' ], [ 'Paged C' ] ],
			[ 'Previous Page', [ 'Paged C' ], [ 'Paged A', 'Paged B' ] ],
		] ) {
			await page.getByRole( 'link', { name: button } ).click();
			await expect( page.locator( '.wp-block-post[inert]' ) ).toHaveText(
				leaving
			);
			await expect( posts ).toHaveText( arriving );
			await expect( posts.first() ).toHaveCSS( 'opacity', '0' );
			await finish( page );
			await expect( posts.first() ).toHaveCSS( 'opacity', '1' );
		}
	}
);

test( 'the option is on containers only, and is stored only while it is on', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.createNewPost();
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Alone' },
	} );
	await editor.openDocumentSettingsSidebar();
	const toggle = page.getByRole( 'checkbox', {
		name: 'Animate layout changes',
	} );
	await expect(
		page.getByRole( 'button', { name: 'Animation', exact: true } )
	).toBeVisible();
	await expect( toggle ).toHaveCount( 0 );

	await editor.insertBlock( {
		name: 'core/group',
		attributes: { layout: { type: 'constrained' } },
		innerBlocks: [ { name: 'core/paragraph' } ],
	} );
	await toggle.check();
	expect( await editor.getEditedPostContent() ).toContain( on );
	await toggle.uncheck();
	expect( await editor.getEditedPostContent() ).not.toContain( 'metadata' );
} );
