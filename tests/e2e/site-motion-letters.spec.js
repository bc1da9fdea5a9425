const { block, paragraph } = require( '../support/sample-blocks' );
const { test, expect, setPaused } = require( './site-motion-helpers' );
const { fixture } = require( './stored-helpers' );

const LETTERS = 'letterplay-letters > div';

/** Holds each flight at its start, and stops the clock by which a busy machine would be late. */
function holdFlights() {
	Date.now = () => Number( sessionStorage.getItem( 'clock' ) );
	const { animate } = Element.prototype;
	Element.prototype.animate = function ( ...args ) {
		const animation = animate.apply( this, args );
		if ( this.getRootNode().host?.localName === 'letterplay-letters' ) {
			animation.playbackRate = 0;
		}
		return animation;
	};
	addEventListener( 'pagehide', () => ( window.arrival = undefined ) );
	addEventListener( 'pagereveal', ( { viewTransition } ) => {
		window.arrival = ( async () => {
			await viewTransition?.ready.catch( () => {} );
			const glided = document
				.getAnimations()
				.map( ( { effect } ) => effect.pseudoElement )
				.filter( ( name ) => name?.includes( 'group(letterplay' ) );
			await viewTransition?.finished;
			await new Promise( requestAnimationFrame );
			return glided;
		} )();
	} );
}

async function arrivalAt( page, link ) {
	await page.waitForURL( link );
	await page.waitForFunction( () => window.arrival );
	return page.evaluate( async () => {
		await document.fonts.ready;
		return window.arrival;
	} );
}

/** The text and the box of the letters that can be seen at a time. */
const seenAt = ( page, time ) =>
	page.locator( LETTERS ).evaluateAll( ( copies, now ) => {
		const seen = copies.filter( ( copy ) => {
			copy.getAnimations()[ 0 ].currentTime = now;
			return getComputedStyle( copy ).opacity > 0.5;
		} );
		const boxes = seen.map( ( copy ) =>
			copy.children[ 0 ].getBoundingClientRect()
		);
		const edge = ( most, side ) =>
			most( ...boxes.map( ( box ) => box[ side ] ) );
		return {
			letters: seen.map( ( copy ) => copy.children[ 0 ].textContent ),
			box: [
				edge( Math.min, 'left' ),
				edge( Math.min, 'top' ),
				edge( Math.max, 'right' ),
				edge( Math.max, 'bottom' ),
			],
		};
	}, time );

const textBox = async ( locator ) =>
	(
		await locator.evaluate( ( element ) => {
			const range = new Range();
			range.selectNodeContents( element );
			const { left, top, right, bottom } = range.getBoundingClientRect();
			return [ left, top, right, bottom ];
		} )
	).map( ( edge ) => expect.closeTo( edge, 0 ) );

async function land( page ) {
	await page.locator( LETTERS ).evaluateAll( ( copies ) =>
		copies
			.flatMap( ( copy ) => copy.getAnimations() )
			.forEach( ( animation ) => {
				animation.playbackRate = 1;
				animation.finish();
			} )
	);
	await expectNoFlight( page );
}

const expectNoFlight = ( page ) =>
	expect(
		page.locator( 'letterplay-letters, [data-letterplay-flying]' )
	).toHaveCount( 0 );

const linkTo = ( { link }, text ) =>
	paragraph( `<a href="${ link }">${ text }</a>` );

test( 'a title’s letters fly to the heading in place of its glide and its entrance, and back', async ( {
	addMuPlugin,
	publish,
	setSettings,
	visitor: page,
} ) => {
	addMuPlugin(
		`remove_action( 'wp_head', 'print_emoji_detection_script', 7 );`
	);
	await setSettings( {
		...fixture( 'settings-with-flying-letters.json' ),
		motionStyle: 'editorial',
	} );
	const title = 'Office 👩‍🚀 مرحبا שלום';
	const post = await publish( '<p>Text</p>', { title } );
	const listing = await publish(
		`<!-- wp:query {"query":{"perPage":1,"postType":"post","search":"שלום"}} --><div class="wp-block-query">
		<!-- wp:post-template --><!-- wp:post-title {"isLink":true,"fontSize":"medium"} /--><!-- wp:read-more /--><!-- /wp:post-template -->
		</div><!-- /wp:query -->`,
		{ type: 'pages', title: 'Listing' }
	);
	const link = page.getByRole( 'link', { name: title, exact: true } );
	const heading = page.getByRole( 'heading', { level: 1 } );
	await page.addInitScript( holdFlights );
	await page.goto( listing.link );
	await expect( page.locator( '.letterplay-wait' ) ).toHaveCount( 0 );
	await page.evaluate( () => document.fonts.ready );
	const home = await textBox( link );

	await page.getByRole( 'link', { name: 'Read more' } ).click();
	expect( await arrivalAt( page, post.link ) ).toEqual( [] );
	const letters = [ 'O', 'ffi', 'c', 'e', '👩‍🚀', 'مرحبا', ...'שלום' ];
	expect( await seenAt( page, 0 ) ).toEqual( { letters, box: home } );
	expect( await seenAt( page, 2000 ) ).toEqual( {
		letters,
		box: await textBox( heading ),
	} );
	await expect( heading ).toHaveAttribute(
		'data-letterplay',
		'{"layers":[]}'
	);
	await expect( page.locator( 'link[blocking]' ) ).toHaveCount( 0 );
	await land( page );

	await page.goBack();
	await arrivalAt( page, listing.link );
	expect( await seenAt( page, 2000 ) ).toEqual( { letters, box: home } );
	await setPaused( page, true );
	await expectNoFlight( page );
} );

test( 'a plain link flies, unless it is late, off screen, paused or reduced, or the setting is off', async ( {
	publish,
	setSettings,
	visitor: page,
} ) => {
	const to = await publish(
		'<div style="height:3000px"></div><p id="foot">Foot</p>',
		{ title: 'About us' }
	);
	const foot = { link: `${ to.link }#foot` };
	const from = await publish(
		linkTo( to, 'About' ) + linkTo( foot, 'Foot' ),
		{
			type: 'pages',
		}
	);
	await page.addInitScript( holdFlights );
	async function follow( name, { link }, prepare ) {
		await page.goto( from.link );
		await prepare?.();
		await page.getByRole( 'main' ).getByRole( 'link', { name } ).click();
		await arrivalAt( page, link );
	}

	await follow( 'About', to );
	expect( await page.content() ).not.toContain( 'letterplay' );

	await setSettings( { flyingLetters: true } );
	await follow( 'About', to );
	expect( ( await seenAt( page, 0 ) ).letters ).toEqual( [ ...'About' ] );
	expect( ( await seenAt( page, 2000 ) ).letters ).toEqual( [
		...'Aboutus',
	] );
	await land( page );

	await follow( 'Foot', foot );
	await expectNoFlight( page );

	await follow( 'About', to, () =>
		page.evaluate( () =>
			addEventListener( 'pagehide', () =>
				sessionStorage.setItem( 'clock', 2000 )
			)
		)
	);
	await expectNoFlight( page );

	await follow( 'About', to, () => setPaused( page, true ) );
	await expectNoFlight( page );

	await setPaused( page, false );
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await follow( 'About', to );
	await expectNoFlight( page );
} );

test( 'a block named in the editor glides to its namesake, and back', async ( {
	admin,
	editor,
	page,
	publish,
	setSettings,
	visitor,
} ) => {
	await setSettings( { pageTransition: 'fade' } );
	const other = block(
		'paragraph',
		{ metadata: { letterplay: { glide: 'Only here' } } },
		'<p>Alone</p>'
	);
	const to = await publish( fixture( 'glide-name.html' ) + other );
	const from = await publish( paragraph( 'Hours' ) + linkTo( to, 'Onward' ), {
		type: 'pages',
	} );
	await admin.editPost( from.id );
	await editor.openDocumentSettingsSidebar();
	await editor.selectBlocks( editor.canvas.getByText( 'Hours' ) );
	await page.getByLabel( 'Name between pages' ).fill( 'opening hours' );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).savePost()
	);

	const glided = [ expect.stringContaining( 'letterplay-block-' ) ];
	await visitor.addInitScript( holdFlights );
	await visitor.goto( from.link );
	await visitor.getByRole( 'link', { name: 'Onward' } ).click();
	expect( await arrivalAt( visitor, to.link ) ).toEqual( glided );
	await visitor.goBack();
	expect( await arrivalAt( visitor, from.link ) ).toEqual( glided );
} );
