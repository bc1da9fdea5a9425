// What an animation does to the CSS in and around its block, and what that CSS does to it.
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
} = require( './support' );

const style = ( css ) => html( `<style>${ css }</style>` );

const FADED_POSE = {
	effect: 'custom',
	form: 'state',
	keyframes: [ { opacity: 1 }, { opacity: 0 } ],
};

/** Leaves the content alone on its page. */
const BARE =
	'header,footer,.wp-block-post-title,a.skip-link{display:none!important}.wp-site-blocks,main,main>div,.entry-content{margin:0!important;padding:0!important}';

test( 'in a tab closed by opacity or visibility, it plays when that opens', async ( {
	post,
	visit,
} ) => {
	const inside = ( id, css, block ) =>
		html( `<div id="${ id }" style="${ css }">` ) +
		block +
		html( '</div>' );
	const page = await visit();
	await page.goto(
		await post(
			style( BARE ),
			inside( 'faded', 'opacity:0;transition:.2s', reveal( 'a' ) ),
			inside( 'unseen', 'visibility:hidden', split( 'b' ) ),
			inside( 'modal', 'position:fixed;top:0;opacity:0', reveal( 'c' ) ),
			inside(
				'partly',
				'visibility:hidden',
				reveal(
					'd',
					{},
					html( '<p style="visibility:visible">On</p>' )
				)
			),
			reveal( 'parent', { delay: 5000 }, reveal( 'e' ) )
		)
	);
	await untilStarted( page, 'e' );
	await frames( page, 20 );
	expect( ( await started( page ) ).sort() ).toEqual( [
		'd',
		'e',
		'parent',
	] );
	for ( const [ id, open ] of Object.entries( {
		a: 'faded.style.opacity = 1',
		b: 'unseen.style.visibility = "visible"',
		c: 'modal.animate( { opacity: 1 }, { fill: "both" } )',
	} ) ) {
		await page.evaluate( open );
		await untilStarted( page, id );
	}
} );

test( 'what has gone, or has not come yet, takes no clicks', async ( {
	post,
	visit,
} ) => {
	const out = { effect: 'fade-out', trigger: 'load' };
	const link = html(
		'<a href="#x" style="display:block;pointer-events:auto">Notice</a>'
	);
	const blocks = {
		faded: reveal( 'faded', out, link ),
		words: split( 'words', out ),
		waiting: reveal( 'waiting', { trigger: 'click', source: 'none' } ),
		scrubbed: reveal( 'scrubbed', {
			trigger: 'scroll',
			scrollSource: 'page',
			scrollStart: 1,
			scrollEnd: 100,
		} ),
		undone: reveal( 'undone', { ...out, trigger: 'click' } ),
		delayed: reveal( 'delayed', { trigger: 'load', delay: 9000 }, link ),
		posed: reveal( 'posed', { ...FADED_POSE, trigger: 'load' } ),
		dimmed: reveal( 'dimmed', {
			...FADED_POSE,
			trigger: 'load',
			keyframes: [ { opacity: 1 }, { opacity: 0.5 } ],
		} ),
		hovered: reveal( 'hovered', { ...out, trigger: 'hover' } ),
	};
	const page = await visit();
	await page.goto(
		await post(
			style( BARE + '#waiting{margin-top:200vh}' ),
			blocks.faded,
			blocks.words,
			blocks.undone,
			blocks.delayed,
			blocks.posed,
			blocks.dimmed,
			blocks.hovered,
			blocks.scrubbed,
			blocks.waiting
		)
	);
	const takesClicks = ( id ) =>
		page.locator( `#${ id }` ).evaluate( ( block ) => {
			const { x, y, height } = block.getBoundingClientRect();
			return block.contains(
				document.elementFromPoint( x + 10, y + height / 2 )
			);
		} );
	await untilStarted( page, 'words' );
	await expect( page.locator( '#waiting' ) ).toHaveCSS(
		'pointer-events',
		'none'
	);
	await page.locator( '#undone' ).click();
	await page.locator( '#hovered' ).hover();
	await drive( page, 1000 );
	expect( await takesClicks( 'delayed' ) ).toBe( false );
	await drive( page, SLOW * 0.9 );
	for ( const id of [ 'faded', 'delayed', 'posed' ] ) {
		expect( await takesClicks( id ), id ).toBe( true );
	}
	await drive( page );
	for ( const id of [ 'faded', 'words', 'undone', 'scrubbed', 'posed' ] ) {
		expect( await takesClicks( id ), id ).toBe( false );
	}
	for ( const id of [ 'hovered', 'delayed', 'dimmed' ] ) {
		expect( await takesClicks( id ), id ).toBe( true );
	}

	await page.locator( '#undone' ).press( 'Enter' );
	await frames( page );
	expect( await takesClicks( 'undone' ) ).toBe( true );
	await page.locator( '#faded a' ).focus();
	expect( await takesClicks( 'faded' ) ).toBe( true );
	expect( await opacityOf( page, '#faded' ) ).toBe( 1 );
	await page.evaluate( 'scrollTo( 0, 60 )' );
	await expect.poll( () => takesClicks( 'scrubbed' ) ).toBe( true );
} );

test( 'a loop or a parallax adds to a style that comes later, and only while it is there', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			style(
				'#float:hover,#parallax:hover,.big #float{transform:scale(1.2)}[data-size] #float{transform:scale(2)}@media(prefers-color-scheme:dark){#parallax{transform:scale(3)}}'
			),
			reveal( 'float', { effect: 'float' } ),
			reveal( 'parallax', { effect: 'parallax' } ),
			gap()
		)
	);
	await untilStarted( page, 'float' );
	await drive( page, SLOW * 2.3 );
	await page.evaluate( () =>
		addEventListener( 'letterplay:round', () =>
			window.started.push( 'round' )
		)
	);
	const stateOf = ( id ) =>
		page.locator( `#${ id }` ).evaluate( ( block ) => {
			const { a, f } = new window.DOMMatrix(
				getComputedStyle( block ).transform
			);
			const [ { effect } ] = block.getAnimations();
			const { composite } = effect.getKeyframes()[ 0 ];
			return [ a, Math.abs( f ) > 0.5, composite ];
		} );
	const expectScale = ( id, scale ) =>
		expect
			.poll( () => stateOf( id ) )
			.toEqual( [ scale, true, scale === 1 ? 'replace' : 'add' ] );

	for ( const id of [ 'float', 'parallax' ] ) {
		await expectScale( id, 1 );
		await page.locator( `#${ id }` ).hover( { force: true } );
		await expectScale( id, 1.2 );
		await page.mouse.move( 1, 1 );
		await expectScale( id, 1 );
	}
	await page.evaluate( 'document.body.dataset.size = 2' );
	await expectScale( 'float', 2 );
	await page.evaluate( 'delete document.body.dataset.size' );
	await expectScale( 'float', 1 );
	for ( const [ colorScheme, scale ] of [
		[ 'dark', 3 ],
		[ 'light', 1 ],
	] ) {
		await page.emulateMedia( { colorScheme } );
		await expectScale( 'parallax', scale );
	}
	await page.evaluate( 'document.body.classList.add( "big" )' );
	await expectScale( 'float', 1.2 );
	await page.addStyleTag( { content: '#parallax{transform:scale(.5)}' } );
	await expectScale( 'parallax', 0.5 );
	expect( await started( page ) ).not.toContain( 'round' );
} );

test( 'no movement adds space to scroll to', async ( { post, visit } ) => {
	const page = await visit();
	for ( const [ options, css ] of [
		[ { effect: 'fade-up' }, '#a{height:100vh}' ],
		[ { effect: 'fade-up' }, '#a{height:99vh}html,body{height:100%}' ],
		[ { effect: 'slide-up', intensity: 3 }, '#a{height:40vh}' ],
		[
			{ effect: 'fade-up' },
			'#a{height:100vh}.wp-site-blocks{display:contents}',
		],
		[ { effect: 'spin' }, '#a{height:100vh}body{overflow-x:hidden}' ],
		[
			{ effect: 'fade-up', trigger: 'load', distance: 300 },
			'#a{height:180vh}html,body{height:100%}',
		],
	] ) {
		await page.goto(
			await post( style( BARE + css ), reveal( 'a', options ) )
		);
		await untilStarted( page, 'a' );
		const height = () =>
			page.evaluate( 'document.documentElement.scrollHeight' );
		await drive( page, SLOW / 20 );
		const during = await height();
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await frames( page );
		expect( during, css ).toBe( await height() );
		await page.emulateMedia( { reducedMotion: 'no-preference' } );
	}
} );

test( 'a panel, or a wrapper that hides its sides, gets no scrollbar', async ( {
	post,
	visit,
} ) => {
	const inBox = ( css, block ) =>
		html( `<div class="box" style="${ css }">` ) + block + html( '</div>' );
	const page = await visit();
	await page.goto(
		await post(
			style( BARE ),
			inBox( 'overflow-x:hidden', reveal( 'a', { effect: 'fade-up' } ) ),
			inBox(
				'overflow:auto',
				reveal( 'b', { effect: 'fade-left' } ) +
					reveal( 'c', { delay: 5000 } )
			),
			inBox( 'overflow:auto;height:60px', reveal( 'd' ) + gap() ),
			gap()
		)
	);
	const overflows = () =>
		page
			.locator( '.box' )
			.evaluateAll( ( boxes ) =>
				boxes.map( ( box ) => getComputedStyle( box ).overflow )
			);
	for ( const id of 'abcd' ) {
		await untilStarted( page, id );
	}
	expect( await overflows() ).toEqual( [
		'hidden',
		'hidden',
		'hidden auto',
	] );
	await drive( page, SLOW );
	expect( await overflows() ).toEqual( [ 'hidden auto', 'hidden', 'auto' ] );
	await drive( page );
	expect( await overflows() ).toEqual( [ 'hidden auto', 'auto', 'auto' ] );
} );

test( 'fixed, blended and frosted things do not snap when the animation ends', async ( {
	post,
	visit,
} ) => {
	const STRIPES =
		'repeating-linear-gradient(30deg,#e33 0 20px,#36c 20px 40px)';
	const page = await visit();
	for ( const inner of [
		`<div style="height:200px;background:${ STRIPES } fixed"><p id="moved">Cover</p></div>`,
		'<h2 id="moved" style="color:#fff;mix-blend-mode:difference">Blended</h2>',
		'<div><p id="moved" style="backdrop-filter:invert(1)">Frosted</p></div>',
		'<p id="moved">Text</p><p style="position:fixed;top:0;right:0;background:#fff">Fixed</p>',
		'<p id="moved">Text</p><p style="position:absolute;bottom:0;background:#fff">Badge</p>',
	] ) {
		await page.goto(
			await post(
				style(
					`${ BARE }body{background:${ STRIPES }}#a{margin-top:90px}`
				),
				reveal( 'a', { effect: 'fade-up' }, html( inner ) ),
				paragraph( 'After' )
			)
		);
		await untilStarted( page, 'a' );
		await page.evaluate( 'document.fonts.ready' );
		const top = async () =>
			( await page.locator( '#moved' ).boundingBox() ).y;
		const atStart = await top();
		await page.evaluate(
			( time ) =>
				document.getAnimations().forEach( ( animation ) => {
					if ( animation.playState === 'running' ) {
						animation.pause();
						animation.currentTime = time;
					}
				} ),
			SLOW - 1
		);
		const before = await page.screenshot();
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await frames( page );
		expect( atStart - ( await top() ), inner ).toBeGreaterThan( 10 );
		expect(
			await changedPixels( page, before, await page.screenshot() ),
			inner
		).toBeLessThan( 50 );
		await page.emulateMedia( { reducedMotion: 'no-preference' } );
	}
} );

test( 'a block stays under or over what it overlaps', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	for ( const [ css, onTop ] of [
		[ '#after{margin-top:-90px}', 'after' ],
		[ '#before{position:relative}#a{margin-top:-90px}', 'before' ],
		[
			'#inner{position:relative;z-index:5;margin-bottom:-90px}#after{position:relative}',
			'inner',
		],
	] ) {
		await page.goto(
			await post(
				style(
					`${ BARE }#before,#inner,#after{height:150px;background:gold}${ css }`
				),
				html( '<div id="before"></div>' ),
				reveal(
					'a',
					{ effect: 'fade-up' },
					html( '<div id="inner"></div>' )
				),
				html( '<div id="after"></div>' ),
				gap()
			)
		);
		await untilStarted( page, 'a' );
		const topmost = () =>
			page.locator( '#inner' ).evaluate( ( inner, isAtTop ) => {
				const { x, top, bottom } = inner.getBoundingClientRect();
				return document.elementFromPoint(
					x + 9,
					isAtTop ? top + 9 : bottom - 9
				).id;
			}, onTop === 'before' );
		await drive( page, SLOW * 0.9 );
		expect( await topmost(), css ).toBe( onTop );
		await drive( page );
		expect( await topmost(), css ).toBe( onTop );
		expect( await page.evaluate( 'document.getAnimations().length' ) ).toBe(
			0
		);
	}
} );

test( 'a copy of a block that a panel is uncovering has no panel', async ( {
	post,
	visit,
} ) => {
	const page = await visit();
	await page.goto(
		await post(
			reveal(
				'slide',
				{ effect: 'fade' },
				reveal( 'a', { effect: 'panel-right' } )
			)
		)
	);
	await untilStarted( page, 'a' );
	const widths = await page.locator( '#slide' ).evaluate( ( slide ) => {
		const copy = slide.parentElement.appendChild( slide.cloneNode( true ) );
		return [ slide, copy ].map(
			( each ) =>
				each.querySelector( 'letterplay-frame' ).getBoundingClientRect()
					.width > 0
		);
	} );
	expect( widths ).toEqual( [ true, false ] );
} );

/** How many pixels of two screenshots differ by more than smoothing of edges explains. */
const changedPixels = ( page, ...shots ) =>
	page.evaluate(
		async ( sources ) => {
			const [ a, b ] = await Promise.all(
				sources.map( async ( source ) => {
					const image = new window.Image();
					image.src = `data:image/png;base64,${ source }`;
					await image.decode();
					const { width, height } = image;
					const context = new window.OffscreenCanvas(
						width,
						height
					).getContext( '2d' );
					context.drawImage( image, 0, 0 );
					return context.getImageData( 0, 0, width, height ).data;
				} )
			);
			return a.filter(
				( red, index ) =>
					index % 4 === 0 && Math.abs( red - b[ index ] ) > 128
			).length;
		},
		shots.map( ( shot ) => shot.toString( 'base64' ) )
	);
