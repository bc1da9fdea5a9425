const { scene } = require( '../../support/scene-blocks' );
const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	comment,
	expectNoAxeViolation,
	expectStored,
	heading,
	openPost,
	panelOf,
	paragraph,
	select,
	slider,
} = require( './helpers' );

/** Drags a grip by a share of its lane. */
async function dragBy( grip, share ) {
	const { mouse } = grip.page();
	const lane = await grip.locator( '..' ).boundingBox();
	await grip.hover();
	const { x, y, width, height } = await grip.boundingBox();
	await mouse.down();
	await mouse.move( x + width / 2 + share * lane.width, y + height / 2, {
		steps: 3,
	} );
	await mouse.up();
}

const opacityOf = ( locator ) =>
	locator.evaluate( ( element ) =>
		Number( window.getComputedStyle( element ).opacity ).toFixed( 1 )
	);
const expectOpacities = ( locators, values ) =>
	expect
		.poll( () => Promise.all( locators.map( opacityOf ) ) )
		.toEqual( values.map( ( value ) => value.toFixed( 1 ) ) );

const fade = { effect: 'fade', easing: 'linear' };

test( 'a sequence has a timeline of its own, whose bars are moved and sought', async ( {
	admin,
	editor,
	page,
	publish,
} ) => {
	const follower = { ...fade, duration: 600, source: 'lead' };
	await openPost(
		{ admin, editor },
		await publish(
			heading( 'Leader', [ { ...fade, duration: 1000 } ], {
				id: 'lead',
			} ) +
				paragraph( 'Follower', [ { ...follower, trigger: 'after' } ] ) +
				paragraph( 'Hovered', [ { effect: 'lift' } ] ) +
				paragraph( 'Scrolled', [ { effect: 'parallax' } ] ) +
				paragraph( 'Alone', [ fade ] )
		)
	);
	await button( page, 'Page animations' ).click();
	const timeline = page.getByRole( 'group', {
		name: 'When it comes into view',
	} );
	await expect( page.locator( '.letterplay-timeline li' ) ).toContainText( [
		'Leader',
		'Follower',
	] );
	await expect( page.locator( '.letterplay-timeline li' ) ).toHaveCount( 2 );
	await expectNoAxeViolation( page, '.letterplay-overview' );
	await button( timeline, 'Follower Fade' ).click();

	await test.step( 'a drag into its leader overlaps them, as one step of undo', async () => {
		await dragBy( slider( timeline, 'Follower · Fade' ), -0.25 );
		await expectStored( page, [
			{ ...follower, trigger: 'with', delay: 500 },
		] );
		await button( page, 'Undo' ).click();
		await expectStored( page, [ { ...follower, trigger: 'after' } ] );
		await button( page, 'Redo' ).click();
	} );

	await test.step( 'the scrubber holds both, and a moved end shows at once', async () => {
		const end = slider( timeline, 'End of Follower · Fade' );
		await expect( end ).toHaveAttribute( 'aria-valuetext', '1.1 s' );
		const blocks = [ 'Leader', 'Follower', 'Alone' ].map( ( text ) =>
			editor.canvas.getByText( text )
		);
		await slider( timeline, 'Position' ).fill( '800' );
		await expectOpacities( blocks, [ 0.8, 0.5, 1 ] );
		await end.press( 'Shift+ArrowRight' );
		await end.press( 'ArrowLeft' );
		await end.press( 'ArrowLeft' );
		await expectStored( page, [
			{ ...follower, trigger: 'with', delay: 500, duration: 1000 },
		] );
		await expectOpacities( blocks, [ 0.8, 0.3, 1 ] );
		await blocks[ 2 ].click();
		await expectOpacities( blocks, [ 1, 1, 1 ] );
	} );
} );

/** Scrolls until a block's top is this share of the way down the screen. */
const bringTopTo = ( block, share ) =>
	block.evaluate(
		( element, at ) =>
			window.scrollBy( {
				top:
					element.getBoundingClientRect().top -
					at * window.innerHeight,
				behavior: 'instant',
			} ),
		share
	);

const spacer = comment(
	'spacer',
	{ height: '1200px' },
	'<div style="height:1200px" aria-hidden="true" class="wp-block-spacer"></div>'
);

test( 'scrolling is set in words or on tracks, and never typed', async ( {
	admin,
	editor,
	page,
	publish,
	visitor,
} ) => {
	const inScene = { ...fade, trigger: 'scroll', scrollSource: 'scene' };
	const scrolled = { ...fade, trigger: 'scroll' };
	const post = await publish(
		scene( {}, [
			heading( 'Early', [ { ...inScene, scrollEnd: 50 } ] ),
			paragraph( 'Late', [ fade ] ),
		] ) +
			spacer +
			heading( 'Signpost' ) +
			paragraph( 'Far below', [ scrolled ] ) +
			spacer
	);
	await openPost( { admin, editor }, post );
	const panel = panelOf( page );
	const block = ( text ) => editor.canvas.getByText( text );

	await test.step( 'it follows another block, between two marked moments', async () => {
		await editor.selectBlocks( block( 'Far below' ) );
		await select( panel, 'Block to follow' ).selectOption(
			'Heading: Signpost'
		);
		await select( panel, 'Until' ).selectOption(
			'Its top reaches the middle'
		);
		await expectStored( page, [
			{
				...scrolled,
				source: expect.any( String ),
				scrollTo: { element: 0, screen: 50 },
			},
		] );
		// At that moment, the line on the block lies on the line on the screen.
		await bringTopTo( block( 'Signpost' ), 0.5 );
		const ends = editor.canvas.locator( '.letterplay-markers > div', {
			hasText: 'End',
		} );
		await expect( ends ).toHaveCount( 2 );
		await expect
			.poll( () =>
				ends.evaluateAll( ( [ a, b ] ) =>
					Math.abs( a.offsetTop - b.offsetTop )
				)
			)
			.toBeLessThan( 3 );
	} );

	await test.step( 'a block joins its scene, and gets a track there', async () => {
		await editor.selectBlocks( block( 'Late' ) );
		await expect(
			editor.canvas.locator( '.letterplay-markers' )
		).toHaveCount( 0 );
		await select( panel, 'Trigger' ).selectOption(
			'In step with its scene'
		);
		await dragBy( slider( panel, 'Start of Part of the scrolling' ), 0.5 );
		await expectStored( page, [
			{ ...inScene, scrollStart: 50, scrollEnd: 100 },
		] );
		await button( page, 'Page animations' ).click();
		const timeline = page.getByRole( 'group', { name: 'Scroll Scene 1' } );
		const blocks = [ block( 'Early' ), block( 'Late' ) ];
		await slider( timeline, 'Position' ).fill( '80' );
		await expectOpacities( blocks, [ 1, 0.6 ] );
		await slider( timeline, 'Position' ).fill( '20' );
		await expectOpacities( blocks, [ 0.4, 0 ] );
		await slider( timeline, 'Start of Late · Fade' ).press( 'Home' );
		await expectOpacities( blocks, [ 0.4, 0.2 ] );
		await button( page, 'Save' ).click();
		await expectOpacities( blocks, [ 1, 1 ] );
	} );

	await test.step( 'a visitor gets the same moments', async () => {
		await page.getByTestId( 'snackbar' ).getByText( 'updated' ).waitFor();
		await visitor.goto( post.link );
		for ( const [ share, opacity ] of [
			[ 0.9, 0.2 ],
			[ 0.6, 0.8 ],
			[ 0.4, 1 ],
		] ) {
			await bringTopTo( visitor.getByText( 'Signpost' ), share );
			await expectOpacities(
				[ visitor.getByText( 'Far below' ) ],
				[ opacity ]
			);
		}
	} );
} );
