const { resolve } = require( 'node:path' );
const { test, expect } = require( '@playwright/test' );
const { buildSync } = require( 'esbuild' );
const { addBundle } = require( '../../support/bundle' );

const frontScript = ( contents ) =>
	buildSync( {
		stdin: {
			contents,
			resolveDir: resolve( __dirname, '../../../shared-core/src' ),
		},
		bundle: true,
		minify: true,
		write: false,
	} ).outputFiles[ 0 ].text;

const scripts = {
	split: frontScript( `
		import { pageParts } from './runtime/loader';
		import { text } from './targets/text';
		const source = pageParts( {} );
		window.wordsOf = async ( id ) => {
			const host = document.getElementById( id );
			await text.fetchTypographyFor( host, {}, source );
			return text.cutWith( host, { units: [ 'words' ] }, source ).words.length;
		};` ),
	typography: frontScript( "import './entries/typography';" ),
};

async function serve( page, { blocked } = {} ) {
	const asked = [];
	await page.route( '**/*', ( route ) => {
		const { pathname, search } = new URL( route.request().url() );
		const name = /front\/(\w+)\.js/.exec( pathname )?.[ 1 ];
		if ( ! name ) {
			return route.fulfill( {
				contentType: 'text/html;charset=utf-8',
				body: '<!doctype html><p id="plain">A <b>well-made</b> <a href="#">cup, café</a>.</p><p id="marked">A <mark>marked</mark> word</p><p id="arabic">مرحبا بكم</p><script src="/front/split.js?ver=2"></script><script type="application/json" id="letterplay-scripts">{"typography":"/front/typography.js?ver=2"}</script>',
			} );
		}
		asked.push( name + search );
		return name === blocked
			? route.abort()
			: route.fulfill( {
					contentType: 'text/javascript;charset=utf-8',
					body: scripts[ name ],
				} );
	} );
	await page.goto( 'http://localhost/' );
	return {
		asked,
		wordsOf: ( id ) =>
			page.evaluate( ( own ) => window.wordsOf( own ), id ),
	};
}

test( 'the typography script is fetched once, and only for text that needs it', async ( {
	page,
} ) => {
	const { asked, wordsOf } = await serve( page );
	expect( await wordsOf( 'plain' ) ).toBe( 4 );
	expect( asked ).toEqual( [ 'split?ver=2' ] );
	expect(
		await Promise.all( [ wordsOf( 'marked' ), wordsOf( 'arabic' ) ] )
	).toEqual( [ 3, 2 ] );
	expect( asked ).toEqual( [ 'split?ver=2', 'typography?ver=2' ] );
} );

test( 'without it, such text is left whole and visible', async ( { page } ) => {
	const { wordsOf } = await serve( page, { blocked: 'typography' } );
	const before = await page
		.locator( '#marked' )
		.evaluate( ( host ) => host.outerHTML );
	expect( await wordsOf( 'marked' ) ).toBe( 0 );
	expect(
		await page.locator( '#marked' ).evaluate( ( host ) => host.outerHTML )
	).toBe( before );
} );

test( 'the plugin’s script leaves the library’s pieces free to be styled', async ( {
	page,
} ) => {
	const { wordsOf } = await serve( page );
	expect( await wordsOf( 'plain' ) ).toBe( 4 );
	await addBundle( page, 'shared-core/src/text/split-text.ts' );
	await page.addStyleTag( { content: '.word{color:red}' } );
	await page.evaluate( () => {
		window.lib.splitText( '#marked', {
			type: 'words',
			words: { className: 'word' },
		} );
	} );
	await expect( page.locator( '.word' ).first() ).toHaveCSS(
		'color',
		'rgb(255, 0, 0)'
	);
} );
