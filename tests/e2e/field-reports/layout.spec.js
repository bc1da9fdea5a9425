// Blocks in awkward places, and pages that move.
const {
	test,
	expect,
	SLOW,
	html,
	paragraph,
	gap,
	reveal,
	split,
	frames,
	drive,
	started,
	untilStarted,
	opacityOf,
	animationsOn,
	scrollTo,
	holdBack,
} = require( './support' );

/** How far the first drawn piece is from the real text that it covers. */
const driftOf = ( page, id ) =>
	page.locator( id ).evaluate( ( host ) => {
		const [ piece ] = window.drawnIn( host );
		const boxOf = ( node, length ) => {
			const text = document
				.createTreeWalker( node, NodeFilter.SHOW_TEXT )
				.nextNode();
			const range = new Range();
			range.setStart( text, 0 );
			range.setEnd( text, length );
			return range.getBoundingClientRect();
		};
		const [ real, drawn ] = [ host, piece ].map( ( node ) =>
			boxOf( node, piece.textContent.length )
		);
		return Math.max(
			...[ 'left', 'top', 'right' ].map( ( edge ) =>
				Math.abs( real[ edge ] - drawn[ edge ] )
			)
		);
	} );

test( 'a block taller than the screen reveals at any threshold, after a reload halfway down too', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			gap(),
			reveal( 'tall', { amount: 1, margin: 300 }, gap( '500vh' ) ),
			gap()
		)
	);
	await scrollTo( page, '#tall' );
	await untilStarted( page, 'tall' );
	await page.reload();
	await untilStarted( page, 'tall' );
	await drive( page );
	expect( await animationsOn( page ) ).toBe( 0 );
} );

test( 'the last block reveals though it cannot reach its line', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			html( '<style>footer{display:none}</style>' ),
			gap(),
			reveal( 'last', { amount: 1, margin: 700 } )
		)
	);
	await page.keyboard.press( 'End' );
	await untilStarted( page, 'last' );
} );

test( 'in a closed Details, tab or modal, or a parent that slides in, it plays on sight at its real size', async ( {
	post,
	visit,
} ) => {
	const fade = { effect: 'fade' };
	const page = await visit();
	await page.goto(
		await post(
			html( '<details><summary>More</summary>' ) +
				split( 'details', fade ) +
				html( '</details>' ),
			html( '<div id="tab" hidden>' ) +
				split( 'tabbed', fade ) +
				html( '</div>' ),
			html( '<dialog>' ) + split( 'modal', fade ) + html( '</dialog>' ),
			html(
				'<div id="drawer" style="position:fixed;top:0;left:0;transform:translateX(-100%) translateX(-9px) scale(.5)">'
			) +
				split( 'slid', fade ) +
				html( '</div>' ),
			gap(),
			reveal( 'parent', { effect: 'zoom' }, split( 'child', fade ) )
		)
	);
	await frames( page );
	expect( await started( page ) ).toEqual( [] );
	for ( const [ id, open ] of Object.entries( {
		details: () => page.getByText( 'More' ).click(),
		tabbed: () => page.evaluate( 'tab.hidden = false' ),
		slid: () => page.evaluate( 'drawer.style.transform = "scale(.8)"' ),
		child: () => scrollTo( page, '#child' ),
		modal: () =>
			page.evaluate( 'document.querySelector( "dialog" ).showModal()' ),
	} ) ) {
		await open();
		await untilStarted( page, id );
		await drive( page, SLOW / 2 );
		expect( await driftOf( page, `#${ id }` ), id ).toBeLessThan( 1 );
	}
} );

test( 'triggers and pieces follow a late image and a late font', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	const letThrough = await holdBack( page, /\.woff2/ );
	await page.goto(
		await post(
			split( 'hero', { effect: 'fade' }, 'Wide words move' ),
			html( '<img id="late" alt="" style="height:150vh;width:9px">' ),
			reveal( 'under' )
		),
		{ waitUntil: 'domcontentloaded' }
	);
	await untilStarted( page, 'hero' );
	await drive( page, SLOW / 2 );
	letThrough();
	await page.evaluate( () => document.fonts.ready );
	await expect.poll( () => driftOf( page, '#hero' ) ).toBeLessThan( 1 );
	expect( await started( page ) ).toEqual( [ 'hero' ] );
	await page.evaluate( 'late.style.height = "9px"' );
	await untilStarted( page, 'under' );
} );

test( 'a sideways reveal on a phone adds no scrollbar, and sticky elements stick', async ( {
	post,
	visit,
} ) => {
	const page = await visit( {
		viewport: { width: 360, height: 700 },
		isMobile: true,
	} );
	await page.goto(
		await post(
			html(
				'<div id="sticky" style="position:sticky;top:0">Sticky</div>'
			),
			gap(),
			reveal( 'side', {
				effect: 'fade-left',
				distance: 600,
				easing: 'linear',
			} ),
			split( 'words', {
				effect: 'fade-left',
				distance: 600,
				easing: 'linear',
			} ),
			gap()
		)
	);
	const state = () =>
		page.evaluate( () => [
			document.documentElement.scrollWidth,
			innerWidth,
		] );
	expect( await state() ).toEqual( [ 360, 360 ] );
	await scrollTo( page, '#side' );
	await untilStarted( page, 'words' );
	for ( const time of [ 0, SLOW / 2, undefined ] ) {
		await drive( page, time );
		expect( await state() ).toEqual( [ 360, 360 ] );
		expect( ( await page.locator( '#sticky' ).boundingBox() ).y ).toBe( 0 );
	}
	await expect( page.locator( 'body' ) ).toHaveCSS( 'overflow-x', 'visible' );
} );

test( 'a revealed block is left with no transform, filter or stacking context', async ( {
	post,
	visit,
	expectAsWithoutPlugin,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			reveal(
				'outer',
				{ effect: 'blur-up' },
				html(
					'<div id="fixed" style="position:fixed;top:0;left:0">Fixed</div><div style="position:relative">Menu<div id="menu" style="position:absolute;z-index:2;height:200px;width:100%;background:#fd0"></div></div>'
				)
			),
			html(
				'<div style="position:relative;z-index:1;height:200px;background:#08f"></div>'
			),
			reveal(
				'kids',
				{ unit: 'children' },
				paragraph( 'One' ) + paragraph( 'Two' )
			)
		)
	);
	await untilStarted( page, 'outer' );
	await scrollTo( page, '#kids' );
	await drive( page );
	await page.evaluate( 'scrollTo( 0, 0 )' );
	expect( await page.locator( '#fixed' ).boundingBox() ).toMatchObject( {
		x: 0,
		y: 0,
	} );
	expect( await opacityOf( page, '#outer' ) ).toBe( 1 );
	expect( await animationsOn( page ) ).toBe( 0 );
	await expectAsWithoutPlugin( page );
} );
