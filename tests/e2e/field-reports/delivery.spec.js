// Scripts and styles that arrive late, changed or not at all.
const {
	test,
	expect,
	paragraph,
	gap,
	reveal,
	split,
	frames,
	drive,
	started,
	untilStarted,
	opacityOf,
	scrollTo,
	holdBack,
	rewritePage,
} = require( './support' );

const SCRIPTS = /letterplay\/build\/front\//;
const SCRIPT_TAG =
	/<script[^>]+src="([^"]+letterplay\/build[^"]+)"[^>]*><\/script>/g;
// Each block needs a second script, which can be late or blocked by itself.
const backwards = { staggerFrom: 'last' };
const sample = [
	split( 'hero', backwards ),
	reveal( 'card', backwards, paragraph( 'One' ) + paragraph( 'Two' ) ),
	gap(),
	split( 'below', { ...backwards, unit: 'chars' } ),
];

async function playThrough( page ) {
	await scrollTo( page, '#below' );
	await untilStarted( page, 'below' );
	await drive( page );
}

test(
	'with scripts off, blocked or broken, everything shows within 1.5 s',
	{ tag: '@smoke' },
	async ( { post, visit, problems, expectAsWithoutPlugin } ) => {
		problems.allow( /ERR_FAILED|broken on purpose/ );
		const link = await post( ...sample );
		const scriptless = await visit( { javaScriptEnabled: false } );
		await scriptless.goto( link );
		await expectAsWithoutPlugin( scriptless );

		for ( const [ pattern, fail ] of [
			[ SCRIPTS, ( route ) => route.abort() ],
			[
				SCRIPTS,
				( route ) =>
					route.fulfill( {
						contentType: 'text/javascript',
						body: 'throw Error( "broken on purpose" )',
					} ),
			],
			[ /front\/stagger\.js/, ( route ) => route.abort() ],
		] ) {
			const page = await visit( { realGate: true } );
			await page.route( pattern, fail );
			await page.goto( link );
			const gate = await page.locator( '#hero' ).evaluate( ( hero ) => {
				const {
					animationDuration,
					animationDelay,
					animationFillMode,
					animationIterationCount,
				} = getComputedStyle( hero );
				return [
					parseFloat( animationDuration ) +
						parseFloat( animationDelay ) <=
						1.5,
					animationFillMode,
					animationIterationCount,
				];
			} );
			expect( gate ).toEqual( [ true, 'none', '1' ] );
			await frames( page );
			await drive( page );
			await expectAsWithoutPlugin( page );
		}
	}
);

test( 'a late script leaves what was seen, and animates the rest', async ( {
	post,
	visit,
	expectAsWithoutPlugin,
} ) => {
	const link = await post( ...sample );
	const page = await visit( { realGate: true } );
	await rewritePage( page, link, ( text ) =>
		text.replace( SCRIPT_TAG, '<meta name="held" content="$1">' )
	);
	await page.goto( link );
	await expect.poll( () => opacityOf( page, '#hero' ) ).toBe( 1 );
	await page.evaluate( () =>
		document
			.querySelectorAll( '[name=held]' )
			.forEach( ( { content: src } ) =>
				document.head.append(
					Object.assign( document.createElement( 'script' ), { src } )
				)
			)
	);
	await expect.poll( () => opacityOf( page, '#below' ) ).toBeLessThan( 0.02 );
	await playThrough( page );
	expect( await started( page ) ).toEqual( [ 'below' ] );
	await expectAsWithoutPlugin( page );
} );

test( 'it animates after an optimiser strips the CSS, and reorders or combines the scripts', async ( {
	post,
	visit,
	request,
	expectAsWithoutPlugin,
} ) => {
	const link = await post( ...sample );
	const moved = ( place ) => async ( text ) => {
		const addresses = [ ...text.matchAll( SCRIPT_TAG ) ].map(
			( [ , src ] ) => src
		);
		const codes = await Promise.all(
			addresses.map( async ( src ) =>
				( await request.get( src ) ).text()
			)
		);
		expect( codes.length ).toBeGreaterThan( 1 );
		return place(
			text
				.replace( SCRIPT_TAG, '' )
				.replace( /<style[^>]+letterplay[^>]+>.*?<\/style>/gs, '' ),
			addresses,
			codes
		);
	};
	for ( const change of [
		moved( ( text, _, codes ) =>
			text.replace(
				'</head>',
				() => `<script>${ codes.join( '\n' ) }</script></head>`
			)
		),
		moved( ( text, _, codes ) =>
			text.replace(
				'</body>',
				() =>
					`<script>${ codes.reverse().join( '\n' ) }</script></body>`
			)
		),
		moved( ( text, addresses ) =>
			text.replace(
				'</body>',
				addresses
					.reverse()
					.map( ( src ) => `<script async src="${ src }"></script>` )
					.join( '' )
			)
		),
	] ) {
		const page = await visit();
		await rewritePage( page, link, change );
		await page.goto( link );
		await frames( page );
		await playThrough( page );
		await expectAsWithoutPlugin( page );
	}
} );

for ( const theme of [ 'twentytwentyfive', 'classic' ] ) {
	test(
		`on a slow network the finished state never flashes, in ${ theme }`,
		{ tag: '@smoke' },
		async ( { post, visit, switchTheme } ) => {
			await switchTheme( theme );
			const link = await post( ...sample );
			const page = await visit();
			const letThrough = await holdBack( page, SCRIPTS );
			await page.addInitScript( () => {
				window.brightest = 0;
				( function watch() {
					const hero = document.getElementById( 'hero' );
					if ( hero && ! window.started?.includes( 'hero' ) ) {
						window.brightest = Math.max(
							window.brightest,
							getComputedStyle( hero ).opacity
						);
					}
					requestAnimationFrame( watch );
				} )();
			} );
			await page.goto( link, { waitUntil: 'commit' } );
			await expect
				.poll( () => page.evaluate( () => window.brightest ) )
				.toBeGreaterThan( 0 );
			await expect(
				page.locator( 'head style[id^=letterplay]' )
			).not.toHaveCount( 0 );
			letThrough();
			await untilStarted( page, 'hero' );
			expect(
				await page.evaluate( () => window.brightest )
			).toBeLessThan( 0.02 );
		}
	);
}

test( 'a strict Content Security Policy leaves it readable, and it plays where scripts are allowed', async ( {
	post,
	visit,
	problems,
} ) => {
	problems.allow( /Content Security Policy/ );
	const link = await post( ...sample );
	for ( const policy of [ "default-src 'none'", "default-src 'self'" ] ) {
		const page = await visit( { realGate: true } );
		await rewritePage(
			page,
			link,
			( text ) =>
				// The policy blocks WordPress's import map, and its own modules would throw.
				text
					.replace( /<script[^>]+type="module"[^>]*><\/script>/g, '' )
					.replace(
						'<div style="height:150vh">',
						`<div>${ '<br>'.repeat( 99 ) }`
					),
			{ 'content-security-policy': policy }
		);
		await page.goto( link );
		if ( policy.includes( 'self' ) ) {
			await playThrough( page );
		}
		for ( const id of [ '#hero', '#card', '#below' ] ) {
			await expect( page.locator( id ) ).toHaveCSS( 'opacity', '1' );
			await expect( page.locator( id ) ).toHaveCSS(
				'-webkit-text-fill-color',
				'rgb(0, 0, 0)'
			);
		}
	}
} );

test( 'an exception in one block shows that block and leaves the others running', async ( {
	post,
	visit,
	problems,
	expectAsWithoutPlugin,
} ) => {
	problems.allow( /JSON|broken on purpose/ );
	const link = await post(
		reveal( 'unreadable' ),
		reveal( 'throws' ),
		split( 'unmeasurable' ),
		reveal( 'fine' )
	);
	const page = await visit();
	await rewritePage( page, link, ( text ) =>
		text.replace( /data-letterplay=./, '$&oops' )
	);
	await page.addInitScript( () => {
		const fail = () => {
			throw new Error( 'broken on purpose' );
		};
		const { animate } = Element.prototype;
		Element.prototype.animate = function ( keyframes, options ) {
			return this.id === 'throws' && options.duration
				? fail()
				: animate.call( this, keyframes, options );
		};
		Range.prototype.getClientRects = Range.prototype.getBoundingClientRect =
			fail;
	} );
	await page.goto( link );
	await untilStarted( page, 'fine' );
	for ( const id of [ '#unreadable', '#throws', '#unmeasurable' ] ) {
		await expect( page.locator( id ) ).toHaveCSS( 'opacity', '1' );
	}
	await drive( page );
	await expectAsWithoutPlugin( page );
} );

test( 'a hero is the Largest Contentful Paint before its entrance, and nothing shifts', async ( {
	post,
	visit,
} ) => {
	const text =
		'The harbour wakes before the town does, and the first boats slip past the old wall';
	for ( const hero of [
		split( 'hero', {}, text ),
		reveal(
			'hero',
			{ trigger: 'load' },
			`<!-- wp:heading --><h2 class="wp-block-heading">${ text }</h2><!-- /wp:heading -->`
		),
	] ) {
		const page = await visit();
		await page.goto( await post( hero, paragraph( 'Small print' ) ) );
		await untilStarted( page, 'hero' );
		const entriesOf = ( type ) =>
			page.evaluate( ( name ) => {
				const observer = new PerformanceObserver( () => {} );
				observer.observe( { type: name, buffered: true } );
				return observer
					.takeRecords()
					.map( ( { element, startTime, sources } ) => ( {
						isHero: !! (
							element ?? sources?.[ 0 ]?.node
						)?.closest?.( '#hero' ),
						startTime,
					} ) );
			}, type );
		await expect
			.poll(
				async () =>
					( await entriesOf( 'largest-contentful-paint' ) ).at( -1 )
						?.isHero
			)
			.toBe( true );
		const [ before, shiftsBefore ] = [
			await entriesOf( 'largest-contentful-paint' ),
			await entriesOf( 'layout-shift' ),
		];
		await drive( page, 30000 );
		await drive( page );
		expect( await entriesOf( 'largest-contentful-paint' ) ).toEqual(
			before
		);
		expect( await entriesOf( 'layout-shift' ) ).toEqual( shiftsBefore );
	}
} );
