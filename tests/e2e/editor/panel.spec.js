const { test, expect } = require( '../../support/wordpress' );
const {
	animated,
	button,
	chooseEffect,
	clickTool,
	comment,
	expectNoAxeViolation,
	expectStored,
	field,
	heading,
	openPost,
	panelOf,
	paragraph,
	select,
	selectedAttributes,
	serialized,
	showOptions,
	slider,
	tile,
} = require( './helpers' );

const PICTURE = '/wp-includes/images/blank.gif';

test(
	'any block is animated, layered, copied and cleared',
	{ tag: '@smoke' },
	async ( { admin, editor, page, publish } ) => {
		const image = comment(
			'image',
			{ width: '80px' },
			`<figure class="wp-block-image is-resized"><img src="${ PICTURE }" alt="" style="width:80px"/></figure>`
		);
		await openPost(
			{ admin, editor },
			await publish(
				heading( 'Hello there' ) +
					paragraph( 'Second' ) +
					'<!-- wp:site-title /-->' +
					image
			)
		);
		const before = await serialized( page );
		const panel = panelOf( page );
		const block = ( type ) =>
			editor.canvas.locator( `[data-type="core/${ type }"]` );
		const menu = async ( item ) => {
			await button( panel, 'Animation options' ).click();
			await page.getByRole( 'menuitem', { name: item } ).click();
		};

		await test.step( 'three clicks, and the saved HTML is untouched', async () => {
			await block( 'heading' ).click();
			await chooseEffect( page, 'Blur' );
			expect( await editor.getEditedPostContent() ).toBe(
				before.replace(
					'wp:heading',
					`wp:heading ${ JSON.stringify( animated( [ { effect: 'blur-up' } ] ) ) }`
				)
			);
			await expect( select( panel, 'Trigger' ) ).toBeInViewport();
		} );

		await test.step( 'the gallery is searched and used by keyboard', async () => {
			await button( panel, 'Effect: Blur' ).click();
			await expect( tile( page, 'Zoom' ) ).toContainText( 'Hello' );
			await expectNoAxeViolation( page, '.letterplay-gallery' );
			await page
				.getByRole( 'searchbox', { name: 'Search effects' } )
				.fill( '3d' );
			await expect( tile( page, 'Zoom' ) ).toBeHidden();
			await tile( page, 'Flip' ).focus();
			await page.keyboard.press( 'ArrowRight' );
			await expect
				.poll( () =>
					tile( page, 'Door' ).evaluate(
						( element ) =>
							element.getAnimations( { subtree: true } ).length
					)
				)
				.toBeGreaterThan( 0 );
			await page.keyboard.press( 'Enter' );
			await expect( button( panel, 'Effect: Door' ) ).toBeFocused();
			await select( panel, 'Type' ).selectOption( 'Loop' );
			await select( panel, 'Direction' ).selectOption( 'Left' );
			await expectStored( page, [ { effect: 'door-loop-left' } ] );
			await select( panel, 'Type' ).selectOption( 'In' );
			await select( panel, 'Animate by' ).selectOption( 'Words' );
		} );

		const door = { effect: 'door-left', unit: 'words' };
		await test.step( 'layers are added, reordered and removed', async () => {
			await button( panel, 'Add layer' ).click();
			await tile( page, 'Float' ).click();
			const float = { effect: 'float', trigger: 'after' };
			await expectStored( page, [ door, float ] );
			await button( panel, 'Move layer up' ).click();
			await expectStored( page, [ float, door ] );
			await expectNoAxeViolation( page, '.letterplay-panel' );
			await button( panel, 'Remove layer' ).click();
			await expectStored( page, [ door ] );
		} );

		await test.step( 'it is pasted on other blocks, and an image is not split', async () => {
			await menu( 'Copy animation' );
			for ( const [ type, expected ] of [
				[ 'site-title', door ],
				[ 'image', { effect: 'door-left' } ],
			] ) {
				await editor.selectBlocks( block( type ) );
				await clickTool( page, 'Options' );
				await page
					.getByRole( 'menuitem', { name: 'Paste animation' } )
					.click();
				await expectStored( page, [ expected ] );
			}
		} );

		await test.step( 'a block that is waited for gets an id, for as long as it is', async () => {
			await editor.selectBlocks( block( 'paragraph' ) );
			await chooseEffect( page, 'Fade' );
			await select( panel, 'Trigger' ).selectOption(
				'After another animation'
			);
			await select( panel, 'Animation to follow' ).selectOption(
				'Heading: Hello there'
			);
			const settings = async () =>
				( await editor.getBlocks() ).map(
					( { attributes } ) => attributes.metadata?.letterplay
				);
			const [ leader, follower ] = await settings();
			expect( leader.id ).toMatch( /^[a-z0-9-]+$/ );
			expect( follower.animations[ 0 ].source ).toBe( leader.id );
			await menu( 'Remove animation' );
			expect( ( await settings() )[ 0 ] ).toEqual( {
				animations: [ door ],
			} );
			expect( await selectedAttributes( page ) ).not.toHaveProperty(
				'metadata'
			);
		} );
	}
);

test( 'options are set, reset and stored sparingly', async ( {
	logInAs,
	visitor,
} ) => {
	const author = await logInAs( 'author' );
	const { page, editor } = author;
	const post = await author.requestUtils.createRecord( 'posts', {
		title: 'Options',
		status: 'publish',
		content:
			heading( 'Salt &amp; pepper', [
				{
					effect: 'fade-up',
					unit: 'words',
					delay: 'soon',
					later: { a: 1 },
				},
			] ) +
			paragraph( 'Damaged', [
				null,
				7,
				{
					effect: 'from-the-future',
					keyframes: 'x',
					unit: [ 1 ],
					bezier: [ 1 ],
				},
			] ) +
			paragraph( 'Not a list', 'nonsense' ),
	} );
	await openPost( author, post );
	const panel = panelOf( page );
	await editor.canvas.getByText( 'Salt' ).click();
	const layer = {
		effect: 'fade-up',
		unit: 'words',
		delay: 'soon',
		later: { a: 1 },
	};
	const expectLayer = ( more ) =>
		expectStored( page, [ { ...layer, ...more } ] );

	await test.step( 'a default is not stored, and unknown keys stay', async () => {
		await panel.getByRole( 'radio', { name: 'Fast' } ).click();
		await expectLayer( { duration: 400 } );
		await field( panel, 'Duration' ).clear();
		await page.keyboard.type( '650' );
		await expectLayer( { duration: 650 } );
		await panel.getByRole( 'radio', { name: 'Normal' } ).click();
		await expectLayer();
	} );

	await test.step( 'an option goes with its control, and comes back with it', async () => {
		await showOptions( page, 'Playback', 'Replay' );
		await select( panel, 'Replay' ).selectOption( 'always' );
		await select( panel, 'On leaving' ).selectOption( 'exit' );
		await select( panel, 'Exit effect' ).selectOption( 'blur-out' );
		await expectLayer( {
			replay: 'always',
			leave: 'exit',
			exitEffect: 'blur-out',
		} );
		await select( panel, 'Trigger' ).selectOption( 'scroll' );
		await select( panel, 'Until' ).selectOption(
			'Its middle reaches the middle'
		);
		await expectLayer( { trigger: 'scroll', scrollEnd: 50 } );
		await select( panel, 'Trigger' ).selectOption( 'view' );
		await expectLayer( {
			replay: 'always',
			leave: 'exit',
			exitEffect: 'blur-out',
		} );
		await select( panel, 'Replay' ).selectOption( 'once' );
		await expectLayer();
	} );

	await test.step( 'the dial counts turns, by pointer and by keyboard', async () => {
		await showOptions( page, 'Look', 'Angle' );
		const dial = slider( panel, 'Angle' );
		await dial.scrollIntoViewIfNeeded();
		const { x, y, width } = await dial.boundingBox();
		const pointAt = ( degrees ) => {
			const radians = ( degrees * Math.PI ) / 180;
			return page.mouse.move(
				x + width / 2 + 16 * Math.sin( radians ),
				y + width / 2 - 16 * Math.cos( radians )
			);
		};
		await pointAt( 0 );
		await page.mouse.down();
		for ( let degrees = -90; degrees >= -450; degrees -= 90 ) {
			await pointAt( degrees );
		}
		await page.mouse.up();
		await expectLayer( { angle: -450 } );
		await expect( dial ).toHaveAttribute(
			'aria-valuetext',
			'1 turn and 90° counterclockwise'
		);
		await page.keyboard.press( 'PageUp' );
		await page.keyboard.press( 'Shift+ArrowRight' );
		await expectLayer( { angle: -80 } );
		await button( panel, 'Look options' ).click();
		await page.getByRole( 'menuitem', { name: 'Reset all' } ).click();
		await page.keyboard.press( 'Escape' );
		await expectLayer();
	} );

	await test.step( 'the curve bends and springs', async () => {
		await showOptions( page, 'Timing', 'Easing' );
		await select( panel, 'Easing' ).selectOption( 'Ease in' );
		await slider( panel, 'Curve handle 1' ).press( 'Shift+ArrowUp' );
		await expectLayer( { easing: 'bezier', bezier: [ 0.42, 0.1, 1, 1 ] } );
		await expectNoAxeViolation( page, '.letterplay-panel' );
		await select( panel, 'Easing' ).selectOption( 'Custom spring' );
		await panel.getByRole( 'radio', { name: 'Physics' } ).click();
		await field( panel, 'Stiffness' ).fill( '250' );
		await expectLayer( {
			easing: 'spring',
			stiffness: 250,
			damping: 10,
			mass: 1,
		} );
		await select( panel, 'Easing' ).selectOption( 'Smooth' );
	} );

	await test.step( 'keyframes start from the effect, and are added, moved and changed', async () => {
		await button( panel, 'Effect: Fade' ).click();
		await button(
			page.locator( '.letterplay-gallery' ),
			'Custom keyframes'
		).click();
		await button( panel, 'Add keyframe' ).click();
		await slider( panel, 'Keyframe 2' ).press( 'Shift+ArrowRight' );
		await button( panel, 'Add property' ).click();
		await page.getByRole( 'menuitem', { name: 'Rotate' } ).click();
		await field( panel, 'Rotate' ).fill( '20' );
		await button( panel, 'Remove “Move down” from every keyframe' ).click();
		await expectLayer( {
			effect: 'custom',
			keyframes: [
				{ at: 0, opacity: 0 },
				{ at: 60, rotate: 20 },
				{ at: 100 },
			],
		} );
		await expectNoAxeViolation( page, '.letterplay-panel' );
	} );

	await test.step( 'a damaged list is edited without an error', async () => {
		await editor.canvas.getByText( 'Not a list' ).click();
		await expect( button( panel, 'Add animation' ) ).toBeVisible();
		await editor.selectBlocks( editor.canvas.getByText( 'Damaged' ) );
		await select( panel, 'Trigger' ).selectOption( 'load' );
		await expectStored( page, [
			{
				effect: 'from-the-future',
				keyframes: 'x',
				unit: [ 1 ],
				bezier: [ 1 ],
				trigger: 'load',
			},
		] );
	} );

	await test.step( "an Author's delimiter reaches the page as typed", async () => {
		await editor.selectBlocks( editor.canvas.getByText( 'Salt' ) );
		await showOptions( page, 'Pieces', 'Delimiter' );
		const delimiter = panel.getByRole( 'textbox', { name: 'Delimiter' } );
		await delimiter.fill( '<b>&amp;&\\' );
		await expect( delimiter ).toHaveValue( '<b>&amp;&\\' );
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).savePost()
		);
		await visitor.goto( post.link );
		const rendered = await visitor
			.locator( 'h2[data-letterplay]' )
			.getAttribute( 'data-letterplay' );
		expect( JSON.parse( rendered ).layers[ 0 ].delimiter ).toBe(
			'<b>&amp;&\\'
		);
	} );
} );
