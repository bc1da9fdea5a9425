const { test, expect } = require( '../support/wordpress' );

const PHONE = { viewport: { width: 360, height: 900 } };

const span = ( first, others, options ) =>
	`<span data-phrases="${ others }" data-options="${ JSON.stringify(
		options
	).replaceAll(
		'"',
		'&quot;'
	) }" class="letterplay-morph">${ first }</span>`;
const block = ( name, html, attributes ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ?? { lock: {} } ) } -->${ html }<!-- /wp:${ name } -->`;
const heading = ( html, attributes ) =>
	block(
		'heading',
		`<h2 id="morph" class="wp-block-heading">${ html }</h2>`,
		attributes
	);
const BELOW = block( 'paragraph', '<p id="below">Below</p>' );

/** Holds end, and animations move, only when a test says so. */
function takeClocks() {
	const holds = new Map();
	const { setTimeout, clearTimeout } = window;
	window.setTimeout = ( run, wait ) => {
		const id = setTimeout( run, wait );
		if ( wait >= 50000 && wait <= 60000 ) {
			holds.set( id, run );
		}
		return id;
	};
	window.clearTimeout = ( id ) => {
		holds.delete( id );
		clearTimeout( id );
	};
	const frames = async () => {
		for ( let frame = 0; frame < 2; frame++ ) {
			await new Promise( requestAnimationFrame );
		}
	};
	const running = () =>
		document
			.querySelector( '.entry-content' )
			.getAnimations( { subtree: true } );
	window.clocks = {
		holds,
		async endHolds() {
			const due = [ ...holds.values() ];
			holds.clear();
			due.forEach( ( run ) => run() );
			await frames();
		},
		seek: ( share ) =>
			running().forEach( ( animation ) => {
				animation.pause();
				animation.currentTime =
					share * animation.effect.getComputedTiming().endTime;
			} ),
		async land() {
			running().forEach( ( animation ) => animation.finish() );
			await frames();
		},
	};
	window.shift = 0;
	new PerformanceObserver( ( list ) =>
		list.getEntries().forEach( ( { value } ) => ( window.shift += value ) )
	).observe( { type: 'layout-shift' } );
}

const SLOW = { hold: 55000, duration: 10000 };

async function open( page, link, holds ) {
	await page.addInitScript( takeClocks );
	await page.goto( link );
	await page.waitForFunction(
		( count ) => window.clocks.holds.size === count,
		holds
	);
	// The theme's font moves text as it arrives.
	await page.evaluate( async () => {
		await document.fonts.ready;
		await window.clocks.land();
		window.shift = 0;
	} );
}
const clock = ( page, name, argument ) =>
	page.evaluate(
		( [ method, value ] ) => window.clocks[ method ]( value ),
		[ name, argument ]
	);
const expectText = ( locator, text ) =>
	expect( locator ).toHaveText( text, { useInnerText: true } );

test( 'words glide around a morph in any text, and on a phone nothing shifts', async ( {
	publish,
	newVisitor,
} ) => {
	const morph = ( style ) =>
		span( 'sites', 'online stores that have to wrap | apps', {
			...SLOW,
			style,
		} );
	const { link } = await publish(
		heading( `We build ${ morph( 'morph' ) } for the people` ) +
			block(
				'paragraph',
				`<p>Our <a href="#x">small team</a> makes <strong>${ morph( 'typewriter' ) }</strong> every day of the week.</p>`
			) +
			block(
				'list',
				`<ul class="wp-block-list">${ block( 'list-item', `<li>Quick and very careful ${ morph( 'roll' ) } too</li>` ) }</ul>`
			) +
			block(
				'buttons',
				`<div class="wp-block-buttons">${ block( 'button', `<div class="wp-block-button"><a class="wp-block-button__link wp-element-button" href="#y">See ${ morph( 'scramble' ) }</a></div>` ) }</div>`
			) +
			BELOW
	);
	const below = ( page ) => page.locator( '#below' ).boundingBox();
	const plain = await newVisitor( { ...PHONE, javaScriptEnabled: false } );
	await plain.goto( link );
	await expectText(
		plain.locator( '#morph' ),
		'We build sites for the people'
	);

	const page = await newVisitor( PHONE );
	await open( page, link, 4 );
	const people = async ( share ) => {
		await clock( page, 'seek', share );
		return page
			.locator( '#morph letterplay-layer > *', { hasText: 'people' } )
			.boundingBox();
	};
	await clock( page, 'endHolds' );
	await expect(
		page.locator( 'letterplay-flight letterplay-layer:last-child' )
	).toHaveCount( 4 );
	const [ from, between, to ] = [
		await people( 0 ),
		await people( 0.25 ),
		await people( 0.999 ),
	];
	expect( to.y ).toBeGreaterThan( from.y + 20 );
	expect( between.y ).toBeGreaterThan( from.y + 2 );
	expect( between.y ).toBeLessThan( to.y - 2 );
	await clock( page, 'land' );
	await expect( page.locator( '#morph' ) ).toHaveAccessibleName(
		'We build online stores that have to wrap for the people'
	);
	await expect(
		page.getByRole( 'link', { name: 'small team' } )
	).toHaveCount( 1 );
	await expect(
		page.locator( 'a.wp-block-button__link' )
	).toHaveAccessibleName( 'See online stores that have to wrap' );
	expect( await below( page ) ).toEqual( await below( plain ) );

	// Under reduced motion it waits to be asked, and then only fades.
	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await expect( page.getByRole( 'button', { name: 'Play' } ) ).toHaveCount(
		4
	);
	await page
		.locator( '#morph button' )
		.evaluate( ( button ) => button.click() );
	await clock( page, 'endHolds' );
	await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 0 );
	await clock( page, 'land' );
	await expectText(
		page.locator( '#morph' ),
		'We build apps for the people'
	);
	expect( await below( page ) ).toEqual( await below( plain ) );
	expect(
		await page.evaluate( () => [
			window.shift,
			document.documentElement.scrollWidth,
		] )
	).toEqual( [ 0, 360 ] );
} );

test( 'morphs wait for their heading’s entrance, then change together or take turns', async ( {
	publish,
	newVisitor,
} ) => {
	const animations = [ { effect: 'fade-up', unit: 'chars', duration: 9000 } ];
	const { link } = await publish(
		heading(
			`${ span( 'Sites', 'Shops', SLOW ) } for ${ span( 'bands', 'bakers', SLOW ) }, ${ span( 'now', 'today', { ...SLOW, style: 'roll' } ) }`,
			{ metadata: { letterplay: { animations } } }
		) + BELOW
	);
	const page = await newVisitor( PHONE );
	const sentence = page.locator( '#morph letterplay-sentence' );
	await page.addInitScript( takeClocks );
	await page.goto( link );
	await page.waitForFunction(
		() =>
			window.clocks.holds.size === 2 &&
			document.querySelector( 'letterplay-layer' )
	);
	expect(
		await page
			.locator( 'letterplay-layer' )
			.evaluate( ( { shadowRoot } ) =>
				shadowRoot.textContent.replace( /\s/g, '' )
			)
	).toBe( 'Sitesforbands,now' );
	await clock( page, 'endHolds' );
	await expectText( sentence, 'Sites for bands, now' );
	await clock( page, 'land' );
	await expect( page.locator( 'letterplay-layer' ) ).toHaveCount( 0 );

	await clock( page, 'endHolds' );
	await expect( page.locator( 'letterplay-flight' ) ).toHaveCount( 1 );
	const turns = [ await sentence.innerText() ];
	await clock( page, 'land' );
	await expect( page.locator( 'letterplay-flight' ) ).toHaveCount( 1 );
	await clock( page, 'land' );
	expect( [ 'Shops for bakers, now', 'Sites for bands, today' ] ).toContain(
		turns[ 0 ]
	);
	await expectText( sentence, 'Shops for bakers, today' );

	await page.getByRole( 'button', { name: 'Pause', exact: true } ).click();
	expect( await page.evaluate( () => window.clocks.holds.size ) ).toBe( 0 );
} );

test(
	'an Author makes a morph, previews, copies and saves it',
	{ tag: '@smoke' },
	async ( { logInAs } ) => {
		test.slow();
		const { page, admin, editor, pageUtils } = await logInAs( 'author' );
		const { keyboard } = page;
		const dialog = page.getByRole( 'dialog', { name: 'Morph' } );
		const phrases = dialog.getByRole( 'textbox', {
			name: 'Other phrases',
		} );
		const press = ( name ) =>
			dialog.getByRole( 'button', { name, exact: true } ).click();
		const contents = async () =>
			( await editor.getBlocks() ).map(
				( { attributes } ) => attributes.content
			);
		const typed = 'shops\nR&D &amp; <b> | [gallery] "100%"';

		await admin.createNewPost( { title: 'Inline' } );
		await editor.insertBlock( { name: 'core/heading' } );
		await keyboard.type( 'We build sites now' );
		await pageUtils.pressKeys( 'ArrowLeft', { times: 6 } );
		await editor.clickBlockToolbarButton( 'More' );
		await page.getByRole( 'menuitem', { name: 'Morph' } ).click();
		await expect( phrases ).toBeFocused();
		await keyboard.type( 'shops\n' );
		await keyboard.insertText( typed.slice( 6 ) );
		await press( 'Settings' );
		await dialog
			.getByRole( 'spinbutton', { name: 'Duration' } )
			.fill( '10000' );
		await expect(
			editor.canvas.locator( 'letterplay-flight' )
		).toContainText( 'shops' );
		await press( 'Done' );
		await expect( editor.canvas.locator( 'letterplay-morph' ) ).toHaveCount(
			0
		);
		const [ made ] = await contents();
		expect( made ).toMatch(
			/^We build <span data-phrases="shops \| .*10000.*>sites<\/span> now$/
		);

		const copied = made.replace( 'We build ', '' );
		await keyboard.press( 'End' );
		await pageUtils.pressKeys( 'shift+ArrowLeft', { times: 9 } );
		await pageUtils.pressKeys( 'primary+c' );
		await editor.insertBlock( { name: 'core/paragraph' } );
		await pageUtils.pressKeys( 'primary+v' );
		await expect.poll( contents ).toEqual( [ made, copied ] );

		await editor.saveDraft();
		await page.reload();
		await editor.canvas.locator( 'p .letterplay-morph' ).click();
		expect( await contents() ).toEqual( [ made, copied ] );
		await editor.clickBlockToolbarButton( 'Edit morph' );
		await expect( phrases ).toHaveValue( typed );
		await press( 'Remove' );
		expect( await contents() ).toEqual( [ made, 'sites now' ] );
	}
);

test( 'a pattern’s Letter Morph takes other text in each place', async ( {
	admin,
	editor,
	page,
	publish,
	visitor,
} ) => {
	const metadata = {
		name: 'Hero',
		bindings: { __default: { source: 'core/pattern-overrides' } },
	};
	const part = ( name, text ) =>
		`<span class="letterplay-morph__${ name }">${ text }</span>`;
	const pattern = await publish(
		block(
			'letterplay/letter-morph',
			`<h2 class="wp-block-letterplay-letter-morph wp-block-heading">${ part( 'before', 'We build' ) } ${ part( 'phrase', 'sites' ) } / ${ part( 'phrase', 'shops' ) }</h2>`,
			{ metadata }
		),
		{ type: 'blocks' }
	);
	const { id, link } = await publish(
		`<!-- wp:block {"ref":${ pattern.id }} /-->`
	);
	await admin.editPost( id );
	const field = ( name ) =>
		editor.canvas.getByRole( 'textbox', { name, exact: true } );
	await expect(
		editor.canvas.locator( '.letterplay-morph-edit__button' )
	).toBeAttached();
	await editor.selectBlocks(
		editor.canvas.locator( '.wp-block-letterplay-letter-morph' )
	);
	await field( 'Phrase 2' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( '!\napps' );
	await field( 'Text before…' ).fill( 'Ask for' );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).savePost()
	);

	await visitor.goto( link );
	await expect( visitor.locator( 'letterplay-sentence' ) ).toHaveText( [
		'Ask for sites',
		'Ask for shops!',
		'Ask for apps',
	] );
} );

test( 'a script reads the same text in flight as at rest', async ( {
	publish,
	newVisitor,
} ) => {
	const styles = [ 'morph', 'typewriter', 'odometer', 'split-flap' ];
	const { link } = await publish(
		styles
			.map( ( style ) =>
				block(
					'paragraph',
					`<p class="read"><b>Gate</b> ${ span( '19', '42', { style, trigger: 'click', duration: 10000 } ) }</p>`
				)
			)
			.join( '' ) +
			'<!-- wp:html --><style>.read b{color:rgb(200,0,0)}</style><!-- /wp:html -->'
	);
	// Without motion, a copy of the old sentence fades.
	for ( const reducedMotion of [ 'no-preference', 'reduce' ] ) {
		const page = await newVisitor( { reducedMotion } );
		await page.goto( link );
		await expect( page.locator( '.read button' ) ).toHaveCount( 4 );
		const readings = await page.evaluate( async () => {
			const texts = [ ...document.querySelectorAll( '.read' ) ];
			texts.forEach( ( text ) => text.querySelector( 'button' ).click() );
			await new Promise( requestAnimationFrame );
			return texts.map( ( text ) => ( {
				text: text.textContent,
				isDrawnInRed: window
					.drawnIn( text, '*' )
					.some(
						( drawn ) =>
							drawn.offsetWidth > 0 &&
							getComputedStyle( drawn ).color === 'rgb(200, 0, 0)'
					),
			} ) );
		} );
		await page.evaluate( () =>
			document.getAnimations().forEach( ( track ) => track.finish() )
		);
		await expect( page.locator( 'letterplay-flight' ) ).toHaveCount( 0 );
		const landed = await page
			.locator( '.read' )
			.evaluateAll( ( texts ) =>
				texts.map( ( text ) => text.textContent )
			);
		expect( readings ).toEqual(
			landed.map( ( text ) => ( { text, isDrawnInRed: true } ) )
		);
	}
} );
