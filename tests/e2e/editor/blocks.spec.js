const { test, expect } = require( '../../support/wordpress' );
const {
	button,
	clickTool,
	comment,
	expectStored,
	heading,
	openPost,
	paragraph,
	selectedAttributes,
	serialized,
} = require( './helpers' );

const STYLED = {
	content: 'R&amp;D <a href="#x"><em>works</em></a>',
	anchor: 'top',
	className: 'mine',
	fontSize: 'large',
	textColor: 'contrast',
	style: {
		typography: { letterSpacing: '2px' },
		spacing: { padding: { top: '9px' } },
	},
	metadata: { name: 'Hero' },
};
const LIST = [ { effect: 'blur-up', unit: 'lines', later: true } ];

test(
	'transforms, wrapping and inline formats lose nothing',
	{ tag: '@smoke' },
	async ( { admin, editor, page, pageUtils, publish } ) => {
		await openPost(
			{ admin, editor },
			await publish(
				heading( 'One', LIST, { id: 'one' } ) +
					paragraph( 'Two words here' )
			)
		);
		const before = await serialized( page );

		await test.step( 'Heading and Paragraph go to Split Text and back unchanged', async () => {
			const trips = await page.evaluate(
				( [ styled, animations ] ) => {
					const {
						createBlock,
						hasBlockSupport,
						parse,
						serialize,
						switchToBlockType,
					} = window.wp.blocks;
					const reopen = ( blocks ) => parse( serialize( blocks ) );
					return [
						[
							'core/heading',
							'textAlign',
							{ level: 4, align: 'wide' },
						],
						[ 'core/paragraph', 'align', { direction: 'rtl' } ],
						[
							'core/heading',
							'textAlign',
							{
								metadata: {
									letterplay: { id: 'a', animations },
								},
							},
						],
					].map( ( [ name, oldKey, own ] ) => {
						const attributes = structuredClone( {
							...styled,
							...own,
						} );
						if ( hasBlockSupport( name, 'typography.textAlign' ) ) {
							attributes.style.typography.textAlign = 'center';
						} else {
							attributes[ oldKey ] = 'center';
						}
						const original = reopen(
							createBlock( name, attributes )
						);
						const [ split ] = reopen(
							switchToBlockType(
								original,
								'letterplay/split-text'
							)
						);
						return {
							isValid: split.isValid,
							split: serialize( split ),
							original: serialize( original ),
							back: serialize( switchToBlockType( split, name ) ),
						};
					} );
				},
				[ STYLED, LIST ]
			);
			for ( const { isValid, split, original, back } of trips ) {
				expect( isValid ).toBe( true );
				expect( split ).toContain( 'has-text-align-center' );
				expect( split ).toContain( STYLED.content );
				expect( back ).toBe( original );
			}
			expect(
				trips.map( ( { split } ) => split.match( /<(h\d|p) / )[ 1 ] )
			).toEqual( [ 'h4', 'p', 'h2' ] );
			expect( trips[ 2 ].split ).toContain( '"letterplay":{"id":"a"}' );
		} );

		await test.step( 'any transform keeps the animation, on one block', async () => {
			for ( const name of [
				'core/paragraph',
				'core/list',
				'core/quote',
				'core/group',
				'core/columns',
				'letterplay/scroll-reveal',
			] ) {
				const saved = await page.evaluate( ( to ) => {
					const [ block ] = window.wp.data
						.select( 'core/block-editor' )
						.getBlocks();
					return window.wp.blocks.serialize(
						window.wp.blocks.switchToBlockType( block, to )
					);
				}, name );
				expect(
					saved.split( JSON.stringify( LIST ) ),
					name
				).toHaveLength( 2 );
			}
		} );

		await test.step( 'bound text is not offered a block that would lose the binding', async () => {
			const offered = await page.evaluate( () => {
				const { createBlock, getPossibleBlockTransformations } =
					window.wp.blocks;
				const overrides = {
					__default: { source: 'core/pattern-overrides' },
				};
				const field = {
					content: { source: 'core/post-meta', args: { key: 'a' } },
				};
				const MORPH = 'letterplay/letter-morph';
				const block = ( name, bindings ) =>
					createBlock( name, { metadata: { name: 'A', bindings } } );
				return [
					[ MORPH, block( 'core/paragraph' ) ],
					[ MORPH, block( 'core/paragraph', overrides ) ],
					[ MORPH, block( 'core/heading', field ) ],
					[ MORPH, block( 'letterplay/split-text', overrides ) ],
					[
						MORPH,
						block( 'core/heading' ),
						block( 'core/heading', overrides ),
					],
					[ 'core/heading', block( MORPH, overrides ) ],
					[
						'letterplay/scroll-reveal',
						block( 'core/heading', overrides ),
					],
				].map( ( [ to, ...blocks ] ) =>
					getPossibleBlockTransformations( blocks ).some(
						( { name } ) => name === to
					)
				);
			} );
			expect( offered ).toEqual( [
				true,
				false,
				false,
				false,
				false,
				false,
				true,
			] );
		} );

		await test.step( 'selected blocks are wrapped in Scroll Reveal and unwrapped', async () => {
			await editor.selectBlocks(
				editor.canvas.getByText( 'One' ),
				editor.canvas.getByText( 'Two words' )
			);
			await clickTool( page, 'Multiple blocks selected' );
			await page
				.getByRole( 'menuitem', { name: 'Scroll Reveal' } )
				.click();
			expect( await editor.getBlocks() ).toMatchObject( [
				{
					name: 'letterplay/scroll-reveal',
					innerBlocks: [
						{ name: 'core/heading' },
						{ name: 'core/paragraph' },
					],
				},
			] );
			await clickTool( page, 'Unwrap' );
			expect( await editor.getEditedPostContent() ).toBe( before );
		} );

		await test.step( 'marked words bring a highlight, which goes with the last mark', async () => {
			const format = async ( name ) => {
				await editor.canvas
					.getByText( 'Two' )
					.first()
					.click( { position: { x: 4, y: 8 } } );
				await page.keyboard.press( 'End' );
				await pageUtils.pressKeys( 'shift+ArrowLeft', { times: 4 } );
				await clickTool( page, 'More' );
				await page.getByRole( 'menu' ).getByText( name ).click();
				return ( await selectedAttributes( page ) ).content;
			};
			expect( await format( 'Animated highlight' ) ).toBe(
				'Two words <span class="letterplay-mark">here</span>'
			);
			await expectStored( page, [ { effect: 'highlight' } ] );
			expect( await format( 'Animated highlight' ) ).toBe(
				'Two words here'
			);
			await expectStored( page, undefined );
			expect( await format( 'Keep still' ) ).toBe(
				'Two words <span class="letterplay-ignore">here</span>'
			);
		} );

		await test.step( 'Split Text is edited as a heading is', async () => {
			await editor.setContent(
				comment(
					'letterplay/split-text',
					{},
					'<h2 class="wp-block-letterplay-split-text wp-block-heading">Title</h2>'
				)
			);
			await editor.canvas.getByText( 'Title', { exact: true } ).click();
			await page.keyboard.press( 'End' );
			await page.keyboard.type( '\nmore' );
			expect( ( await editor.getBlocks() )[ 1 ] ).toEqual( {
				name: 'core/paragraph',
				attributes: { content: 'more', dropCap: false },
				innerBlocks: [],
			} );
			await page.keyboard.press( 'Home' );
			await page.keyboard.press( 'Backspace' );
			await clickTool( page, 'Change level' );
			await page
				.getByRole( 'menuitemradio', { name: 'Paragraph' } )
				.click();
			expect( await editor.getEditedPostContent() ).toContain(
				'<p class="wp-block-letterplay-split-text">Titlemore</p>'
			);
			await expect( button( page, 'Effect: Rise' ) ).toBeVisible();
		} );
	}
);
