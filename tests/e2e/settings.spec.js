const { readFileSync } = require( 'node:fs' );
const { test, expect } = require( '../support/wordpress' );
const {
	axeViolations,
	fixture,
	forgetOptions,
	layersOf,
	paragraph,
} = require( './stored-helpers' );

const SCREEN = '/wp-admin/options-general.php?page=letterplay';

const snackbar = ( page, text ) =>
	expect(
		page.locator( '.components-snackbar' ).filter( { hasText: text } )
	).toBeVisible();

test.afterEach( ( { site } ) => forgetOptions( site ) );

test(
	'settings are saved from the screen and reach the page',
	{ tag: '@smoke' },
	async ( { page, publish, site, visitor } ) => {
		await page.goto( SCREEN );
		await page.getByLabel( 'Turn off on phones' ).check();
		await page
			.getByRole( 'spinbutton', { name: 'Duration' } )
			.fill( '500' );
		await page
			.getByRole( 'combobox', { name: 'Easing' } )
			.selectOption( 'Snappy' );
		await page.getByLabel( 'Smooth scrolling' ).check();
		await page.getByRole( 'spinbutton', { name: 'Damping' } ).fill( '0.2' );
		await page
			.getByRole( 'spinbutton', { name: 'Anchor offset' } )
			.fill( '80' );
		await page.getByLabel( 'Page transition' ).selectOption( 'Fade' );
		expect(
			await axeViolations( page, '.letterplay-settings section' )
		).toEqual( [] );
		await page.getByRole( 'button', { name: 'Save changes' } ).click();
		await snackbar( page, 'Settings saved.' );
		expect(
			await site.php( 'return get_option( "letterplay_settings" );' )
		).toEqual( fixture( 'settings.json' ) );

		const { link } = await publish( paragraph( { animations: [ {} ] } ) );
		await visitor.goto( link );
		expect(
			await layersOf( visitor.getByText( 'Some words' ) )
		).toMatchObject( [ { duration: 500, offOn: [ 'phone' ] } ] );

		await page.reload();
		await expect( page.getByLabel( 'Turn off on phones' ) ).toBeChecked();
		await page.getByLabel( 'Turn off all animations' ).check();
		await page.getByRole( 'button', { name: 'Save changes' } ).click();
		await snackbar( page, 'Settings saved.' );
		await visitor.reload();
		await expect(
			visitor.locator( '[data-letterplay], [id^="letterplay-"]' )
		).toHaveCount( 0 );
	}
);

test(
	'presets are imported, renamed, deleted and exported',
	{ tag: '@smoke' },
	async ( { page, problems } ) => {
		const sample = fixture( 'preset-export.json' );
		const [ first, second ] = sample.presets;
		const screen = page.locator( '.letterplay-settings' );
		const names = screen.locator( 'li strong' );
		const button = ( name ) =>
			page.getByRole( 'button', { name, exact: true } );
		const upload = ( content ) =>
			page.locator( 'input[type=file]' ).setInputFiles( {
				name: 'presets.json',
				mimeType: 'application/json',
				buffer: Buffer.from(
					'\uFEFF' + JSON.stringify( content ),
					'utf16le'
				),
			} );
		await page.goto( SCREEN );

		problems.allow( /status of 400/ );
		await upload( {
			...sample,
			presets: [ first, { name: 'Empty', animations: [] } ],
		} );
		await expect( screen ).toContainText(
			'Nothing was imported. The preset “Empty” needs a list'
		);
		await expect( names ).toHaveCount( 0 );

		await upload( sample );
		await expect( names ).toHaveText( [ second.name, first.name ] );
		expect(
			await axeViolations( page, '.letterplay-settings section' )
		).toEqual( [] );

		await button( `Rename “${ first.name }”` ).click();
		await page.getByRole( 'textbox', { name: 'Name' } ).fill( 'Renamed' );
		await page.keyboard.press( 'Enter' );
		await button( 'Delete “Card”' ).click();
		await button( 'Delete' ).click();
		await expect( names ).toHaveText( [ 'Renamed' ] );

		const download = page.waitForEvent( 'download' );
		await button( 'Export' ).click();
		expect(
			JSON.parse(
				readFileSync( await ( await download ).path(), 'utf8' )
			)
		).toEqual( {
			...sample,
			presets: [ { ...first, name: 'Renamed' } ],
		} );
	}
);

test( 'a preset is saved from one block, used on another and updated in both', async ( {
	admin,
	editor,
	page,
	publish,
	visitor,
} ) => {
	const { id, link } = await publish(
		paragraph( { animations: [ { effect: 'blur' } ] }, 'First' ) +
			paragraph( {}, 'Second' )
	);
	await admin.editPost( id );
	await editor.openDocumentSettingsSidebar();
	const panel = page.getByRole( 'group', { name: 'Animation', exact: true } );
	const select = ( index ) =>
		editor.selectBlocks(
			editor.canvas.locator( '[data-type="core/paragraph"]' ).nth( index )
		);

	await select( 0 );
	await panel.getByRole( 'button', { name: 'Presets' } ).click();
	await page
		.getByRole( 'menuitem', { name: 'Save as a new preset' } )
		.click();
	await page.getByRole( 'textbox', { name: 'Name' } ).fill( 'Soft' );
	await page.keyboard.press( 'Enter' );
	await expect(
		panel.getByRole( 'button', { name: 'Preset: Soft' } )
	).toBeVisible();

	await select( 1 );
	await panel.getByRole( 'button', { name: 'Presets' } ).click();
	await page.getByRole( 'menuitemradio', { name: 'Soft' } ).click();
	await panel.getByRole( 'radio', { name: 'Fast' } ).click();
	expect( await axeViolations( page, '.letterplay-preset-control' ) ).toEqual(
		[]
	);
	await panel
		.getByRole( 'button', { name: 'Update “Soft” everywhere' } )
		.click();
	await snackbar( page, 'Preset updated' );

	await select( 0 );
	await expect( panel.getByRole( 'radio', { name: 'Fast' } ) ).toBeChecked();
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).savePost()
	);
	await visitor.goto( link );
	for ( const text of [ 'First', 'Second' ] ) {
		expect(
			await layersOf( visitor.getByText( text, { exact: true } ) )
		).toMatchObject( [ { effect: 'blur', duration: 400 } ] );
	}
} );
