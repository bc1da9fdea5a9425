const { join } = require( 'node:path' );
const { test, expect } = require( '@playwright/test' );
const { buildSync } = require( 'esbuild' );

function build( major, platform ) {
	const suffix = major === '18' ? '' : `-${ major }`;
	return buildSync( {
		entryPoints: [ join( __dirname, 'app.jsx' ) ],
		alias: {
			react: `react${ suffix }`,
			'react-dom': `react-dom${ suffix }`,
		},
		define: { 'process.env.NODE_ENV': '"development"' },
		format: 'iife',
		globalName: 'app',
		jsx: 'automatic',
		platform,
		bundle: true,
		write: false,
	} ).outputFiles[ 0 ].text;
}

const log = ( page ) => page.evaluate( 'app.log' );
const finish = ( page ) =>
	page.evaluate( () =>
		document.getAnimations().forEach( ( animation ) => animation.finish() )
	);

for ( const major of [ '18', '19' ] ) {
	test.describe( `React ${ major }, in Strict Mode`, () => {
		let problems;
		const open = async ( page, markup = '' ) => {
			problems = [];
			page.on( 'pageerror', ( error ) => problems.push( error.message ) );
			page.on(
				'console',
				( message ) =>
					/error|warning/.test( message.type() ) &&
					problems.push( message.text() )
			);
			await page.setContent(
				`<style>.letterplay-wait{opacity:.01}</style><div id="root">${ markup }</div>`
			);
			await page.addScriptTag( { content: build( major, 'browser' ) } );
			expect( await page.evaluate( 'app.version' ) ).toMatch(
				new RegExp( `^${ major }\\.` )
			);
		};
		test.afterEach( () => expect( problems ).toEqual( [] ) );

		test( 'a parent switches the named states of its children', async ( {
			page,
		} ) => {
			const placeAt = ( time ) =>
				page.locator( '#item' ).evaluate( ( item, to ) => {
					if ( to ) {
						item.getAnimations().forEach( ( animation ) => {
							animation.currentTime =
								animation.playbackRate < 0 ? 60000 - to : to;
						} );
					}
					const { e, f } = new DOMMatrix(
						getComputedStyle( item ).transform
					);
					return [
						Math.round( e ),
						Math.round( f ),
						item.getAnimations().length,
					];
				}, time );
			await open( page );
			await page.evaluate( 'app.render()' );
			expect( await placeAt() ).toEqual( [ 100, 0, 1 ] );
			await page.evaluate( "app.render( { state: 'closed' } )" );
			expect( await placeAt( 15000 ) ).toEqual( [ 75, 10, 2 ] );
			await finish( page );
			await expect.poll( placeAt ).toEqual( [ 0, 40, 1 ] );
			await page.evaluate( "app.render( { state: 'unnamed' } )" );
			await finish( page );
			await expect.poll( placeAt ).toEqual( [ 0, 0, 0 ] );
		} );

		test( 'animates, follows its props, plays its exit and cleans up', async ( {
			page,
		} ) => {
			await open( page );
			await page.evaluate( 'app.render()' );
			await expect
				.poll( async () => ( await log( page ) ).sort() )
				.toEqual( [ 'Hello,wide,world', 'enter' ] );
			expect(
				await page.evaluate(
					'Object.values( app.refs ).map( ( ref ) => ref.current.id )'
				)
			).toEqual( [ 'split', 'card', 'morph' ] );
			await expect(
				page.locator( 'h1.title letterplay-layer' )
			).toHaveCount( 1 );
			await expect(
				page.locator( '#handed letterplay-layer > *' ).first()
			).toHaveCSS( 'opacity', '0.5' );

			await page.evaluate(
				'app.render( { text: "New words", phrases: [ "apps" ] } )'
			);
			await expect.poll( () => log( page ) ).toContain( 'New,words' );
			await expect( page.locator( '#morph' ) ).toHaveText(
				'We build apps',
				{ useInnerText: true }
			);
			await finish( page );
			await expect( page.locator( '#split' ) ).toHaveJSProperty(
				'innerHTML',
				'New words'
			);
			await page.click( '#card' );
			await page.evaluate( 'scrollTo( 0, 1000 )' );
			await expect
				.poll( async () => ( await log( page ) ).slice( -2 ) )
				.toEqual( [ 'click', 'leave' ] );

			await page.evaluate( 'app.render( { isShown: false } )' );
			await expect
				.poll( () =>
					page.evaluate(
						"card.getAnimations().filter( ( { effect } ) => 'opacity' in effect.getKeyframes()[ 0 ] ).length"
					)
				)
				.toBe( 1 );
			await finish( page );
			await expect( page.locator( '#card' ) ).toHaveCount( 0 );

			await page.evaluate( 'app.unmount()' );
			expect(
				await page.evaluate(
					'document.getAnimations().length + root.childNodes.length'
				)
			).toBe( 0 );
		} );

		test( 'starts a scene and a marquee, which follows its children', async ( {
			page,
		} ) => {
			await open( page );
			await page.evaluate( "app.renderSections( [ 'one', 'two' ] )" );
			await page.evaluate(
				'scrollTo( 0, scene.offsetTop + innerHeight )'
			);
			await expect
				.poll( () =>
					page.evaluate(
						'new DOMMatrix( getComputedStyle( held ).transform ).e'
					)
				)
				.toBeCloseTo( 50, 0 );

			await page.evaluate( "app.renderSections( [ 'two', 'three' ] )" );
			await page.evaluate( 'band.scrollIntoView()' );
			const shown = () =>
				page.locator( '#band button' ).allTextContents();
			await expect
				.poll( async () => ( await shown() ).slice( 0, 4 ) )
				.toEqual( [ 'two', 'three', 'two', 'three' ] );
			await page
				.locator( '#band button' )
				.nth( 3 )
				.dispatchEvent( 'click' );
			expect( await log( page ) ).toEqual( [ 'three' ] );

			await page.evaluate( 'app.unmount()' );
			expect(
				await page.evaluate(
					'document.getAnimations().length + root.childNodes.length'
				)
			).toBe( 0 );
		} );

		test( 'renders on a server with no DOM, and hydrates', async ( {
			page,
		} ) => {
			// React 19's renderer opens a channel that would keep Node running.
			const markup = new Function(
				'require',
				'MessageChannel',
				`${ build( major, 'node' ) }; return app.serverMarkup();`
			)(
				require,
				class {
					port1 = {};
				}
			);
			expect( markup ).toContain(
				'<h1 id="split" class="title letterplay-wait">Hello wide world</h1>'
			);
			expect( markup ).toContain( '<h2 id="morph">We build sites</h2>' );

			await open( page, markup );
			await page.evaluate( 'app.hydrate()' );
			await expect
				.poll( () => log( page ) )
				.toContain( 'Hello,wide,world' );
			await expect( page.locator( '#split' ) ).toHaveClass( 'title' );
		} );
	} );
}
