// Scripts that are minified again, moved and renamed, and browsers that lack something.
const { execFileSync } = require( 'node:child_process' );
const { readdirSync, readFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { transformSync } = require( 'esbuild' );
const blocks = require( '../../support/sample-blocks' );
const { watchContent } = require( '../../support/shown-content' );
const { marquee } = require( '../marquee/support' );
const {
	test,
	expect,
	paragraph,
	reveal,
	split,
	untilStarted,
	rewritePage,
} = require( './support' );

const ROOT = join( __dirname, '../../..' );
const FRONT = join( ROOT, 'plugin/build/front' );
const OUR_SCRIPT = /src="[^"]+\/build\/front\/([\w-]+)\.js[^"]*"/g;

/** Some sources after JSMin, the minifier of Autoptimize and others. */
const jsMin = ( sources ) =>
	JSON.parse(
		execFileSync(
			'php',
			[
				'-r',
				'require "vendor/autoload.php"; echo json_encode( array_map( "JSMin\\\\JSMin::minify", json_decode( stream_get_contents( STDIN ), true ) ) );',
			],
			{
				cwd: ROOT,
				input: JSON.stringify( sources ),
				maxBuffer: 1e8,
				stdio: 'pipe',
			}
		)
	);

const builtScripts = () =>
	Object.fromEntries(
		readdirSync( FRONT )
			.filter( ( file ) => file.endsWith( '.js' ) )
			.map( ( file ) => [
				file.slice( 0, -3 ),
				readFileSync( join( FRONT, file ), 'utf8' ),
			] )
	);

/** Two sources that mean the same are printed the same. */
const reprinted = ( code ) =>
	transformSync( code, { minifyWhitespace: true } ).code;

/** Only the browser can tell that its lining needs the typography script, and its blending another. */
const ON_DEMAND =
	split(
		'lined',
		{},
		'<span style="text-transform:capitalize;background:gold">late night</span>'
	) +
	reveal(
		'blended',
		{},
		'<!-- wp:html --><p style="mix-blend-mode:multiply">Blended</p><!-- /wp:html -->'
	);

test( 'JSMin changes the meaning of no script, nor of the syntax that is known to trip it', async () => {
	const { proofAgainstMinifiers } =
		await import( '../../../bin/build/proof-against-minifiers.mjs' );
	const traps = [
		'x=a=>/["]/.test(a)',
		"if(a)/'/.test(b)",
		'x=a=>/[/]  \\/\\//.test(a)',
		'x=typeof/`/',
	];
	expect( () => jsMin( traps.slice( 0, 1 ) ) ).toThrow();
	expect( () => proofAgainstMinifiers( 'x=`a${`b  c`}`' ) ).toThrow();
	const sources = {
		...builtScripts(),
		...traps.map( proofAgainstMinifiers ),
	};
	expect( sources ).toHaveProperty( 'typography' );
	for ( const [ name, code ] of Object.entries( jsMin( sources ) ) ) {
		expect( reprinted( code ) === reprinted( sources[ name ] ), name ).toBe(
			true
		);
	}
} );

test( 'everything plays after an optimiser minifies, moves and renames or combines the scripts', async ( {
	post,
	visit,
} ) => {
	const minified = jsMin( builtScripts() );
	const link = await post(
		ON_DEMAND,
		marquee( 'band', {}, paragraph( 'Along' ) ),
		blocks.everyFeature
	);
	for ( const isCombined of [ false, true ] ) {
		const page = await visit( { viewport: { width: 1000, height: 2400 } } );
		const cache = [];
		const fetched = [];
		await rewritePage( page, link, ( text ) =>
			text
				.replace( /\bid="letterplay-[\w-]+-js"/g, '' )
				.replace( OUR_SCRIPT, ( _, name ) => {
					const index = cache.push( minified[ name ] ) - 1;
					return isCombined && index > 0
						? ''
						: `src="/cache/${ index }.js"`;
				} )
		);
		await page.route( /\/cache\/\d+\.js|build\/front\//, ( route ) => {
			const [ , name ] = route
				.request()
				.url()
				.match( /([\w-]+)\.js/ );
			fetched.push( name );
			return route.fulfill( {
				contentType: 'text/javascript',
				body:
					minified[ name ] ??
					( isCombined ? cache.join( ';\n' ) : cache[ name ] ),
			} );
		} );
		await page.goto( link );
		await untilStarted( page, 'lined' );
		await untilStarted( page, 'blended' );
		expect( fetched ).toContain( 'spare' );
		await expect( page.locator( '#lined letterplay-layer' ) ).toHaveCount(
			1
		);
		await expect(
			page.locator( '[data-letterplay-copy]' )
		).not.toHaveCount( 0 );
		await expect(
			page.locator( 'letterplay-morph[aria-live]' )
		).toHaveCount( 2 );
		await expect( page.locator( '.letterplay-wait' ) ).toHaveCount( 0 );
		expect(
			( await page.evaluate( watchContent, '.entry-content >' ) ).hidden
		).toEqual( [] );
	}
} );

test( 'on-demand scripts come from where the others do, whatever that is called', async ( {
	post,
	visit,
	addMuPlugin,
} ) => {
	addMuPlugin( `
		add_filter( 'plugins_url', fn( $url ) => str_contains( $url, 'letterplay' ) && isset( $_GET['home'] ) ? $_GET['home'] . strstr( $url, '/build' ) : $url );
		add_filter( 'script_loader_src', fn( $url ) => str_contains( $url, '/build/front/' ) && isset( $_GET['cdn'] ) ? $_GET['cdn'] . strstr( $url, '/build' ) : $url );
	` );
	const link = await post( ON_DEMAND );
	for ( const [ filter, place ] of [
		[ 'home', 'http://www.jsmith.test' ],
		[ 'home', 'http://site.test/core.js/split.js' ],
		[ 'home', 'http://site.test:8080/front/$1' ],
		[ 'cdn', 'http://cdn.test/v1.json' ],
	] ) {
		const page = await visit();
		const asked = [];
		// Answered here, so nothing leaves the browser.
		await page.route( /^http:\/\/[^/]+\.test\b/, ( route ) => {
			const [ home, file ] = route
				.request()
				.url()
				.split( /\/build\/front\/|\?/ );
			asked.push( { home, file } );
			return route.fulfill( { path: join( FRONT, file ) } );
		} );
		const address = new URL( link );
		address.searchParams.set( filter, place );
		await page.goto( address.href );
		await untilStarted( page, 'lined' );
		await untilStarted( page, 'blended' );
		expect( asked ).toContainEqual( { home: place, file: 'spare.js' } );
		expect( asked.filter( ( { home } ) => home !== place ) ).toEqual( [] );
	}
} );

/** Each runs in the page, and takes something away from the browser. */
const LACKS = {
	':has()'() {
		for ( const { prototype } of [ Element, Document ] ) {
			for ( const name of [
				'matches',
				'closest',
				'querySelector',
				'querySelectorAll',
			] ) {
				const select = prototype[ name ];
				prototype[ name ] &&= function ( selector ) {
					return select.call(
						this,
						selector.replace( ':has(', ':unknown(' )
					);
				};
			}
		}
	},
	'linear()'() {
		const { animate } = Element.prototype;
		Element.prototype.animate = function ( ...args ) {
			if ( JSON.stringify( args ).includes( 'linear(' ) ) {
				throw new TypeError( 'Not an easing: linear()' );
			}
			return animate.apply( this, args );
		};
	},
	'Intl.Segmenter and checkVisibility()'() {
		delete Intl.Segmenter;
		delete Element.prototype.checkVisibility;
	},
};

test( 'content shows in a browser that lacks something', async ( {
	post,
	visit,
	problems,
} ) => {
	problems.allow( /Not an easing/ );
	const link = await post(
		blocks.everyFeature,
		blocks.arabicSplit,
		blocks.paragraph( '東京は朝です', { unit: 'words' } ),
		blocks.paragraph( 'Scrolled words', {
			unit: 'words',
			trigger: 'scroll',
		} ),
		blocks.paragraph( 'Typed', { effect: 'typewriter' } ),
		blocks.paragraph( 'Again and again', {
			unit: 'words',
			replay: 'always',
		} )
	);
	for ( const [ name, lack ] of Object.entries( LACKS ) ) {
		const page = await visit();
		await page.addInitScript(
			`( { ${ lack } } )[ ${ JSON.stringify( name ) } ]()`
		);
		await page.goto( link );
		const { checked, hidden } = await page.evaluate(
			watchContent,
			'.entry-content'
		);
		expect( hidden, name ).toEqual( [] );
		expect( checked ).toBeGreaterThan( 20 );
	}
} );

test( 'the docs name the browsers that the build is for', async () => {
	const { TARGET } = await import( '../../../bin/build/bundle.mjs' );
	const docs = readFileSync( join( ROOT, 'docs/animations.md' ), 'utf8' );
	const named = [
		...docs.matchAll( /(Chrome|Firefox|Safari) (\d+(\.\d+)?)/g ),
	];
	expect(
		named.map( ( [ , name, version ] ) => name.toLowerCase() + version )
	).toEqual( TARGET.slice( 1 ) );
} );
