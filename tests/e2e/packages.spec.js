// What people install: the packed library, and the zip from a clone.
const { execFileSync } = require( 'node:child_process' );
const {
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} = require( 'node:fs' );
const { tmpdir } = require( 'node:os' );
const { join } = require( 'node:path' );
const { pathToFileURL } = require( 'node:url' );
const { test: base, expect } = require( '@playwright/test' );
const AdmZip = require( 'adm-zip' );
const { buildSync } = require( 'esbuild' );

const root = join( __dirname, '../..' );

const test = base.extend( {
	/** A folder outside the checkout, and a way to run commands in it. */
	outside: async ( {}, use ) => {
		const cwd = mkdtempSync( join( tmpdir(), 'letterplay-outside-' ) );
		await use( {
			cwd,
			run: ( command, ...args ) =>
				execFileSync( command, args, {
					cwd,
					encoding: 'utf8',
					stdio: 'pipe',
				} ),
		} );
		rmSync( cwd, { recursive: true } );
	},
} );

test.describe.configure( { timeout: 600_000 } );

test( 'the packed library installs elsewhere, and runs in Node and in a browser', async ( {
	outside: { cwd, run },
	page,
} ) => {
	const bundle = ( contents ) =>
		buildSync( {
			stdin: { contents, resolveDir: cwd },
			bundle: true,
			minify: true,
			write: false,
			logLevel: 'error',
		} ).outputFiles[ 0 ].text;

	writeFileSync( join( cwd, 'package.json' ), '{ "type": "module" }' );
	const tarball = run(
		'npm',
		'pack',
		join( root, 'shared-core' ),
		'--silent'
	).trim();
	run(
		'npm',
		'install',
		'--prefer-offline',
		'--no-audit',
		`./${ tarball }`,
		'react@19',
		'react-dom@19',
		'@types/react@19'
	);

	await test.step( 'it imports with no DOM, and renders on a server', () => {
		writeFileSync(
			join( cwd, 'server.js' ),
			`import { effects } from '@letterplay/core';
			import { SplitText } from '@letterplay/core/react';
			import { createElement } from 'react';
			import { renderToString } from 'react-dom/server';
			console.log( effects[ 'fade-up' ].form, renderToString( createElement( SplitText, null, 'Hello' ) ) );`
		);
		expect( run( 'node', 'server.js' ) ).toMatch( /^entrance <.*>Hello</ );
	} );

	await test.step( 'its types resolve, and catch a mistake', () => {
		writeFileSync(
			join( cwd, 'typed.ts' ),
			`import { animate } from '@letterplay/core';
			export { Reveal } from '@letterplay/core/react';
			animate( document.body, { unit: 'words' } ).pause();
			// @ts-expect-error
			animate( document.body, { unit: 'syllables' } );`
		);
		run(
			join( root, 'node_modules/.bin/tsc' ),
			'--noEmit',
			'--strict',
			'--module',
			'nodenext',
			'typed.ts'
		);
	} );

	await test.step( 'a bundler drops what is not imported', () => {
		expect( bundle( "import '@letterplay/core';" ).length ).toBeLessThan(
			50
		);
		const splitterOnly = bundle(
			"import { splitText } from '@letterplay/core'; window.use = splitText;"
		);
		expect( splitterOnly ).not.toContain( 'fade-up' );
	} );

	await test.step( 'the lazy entry fetches the rest only when it is needed', async () => {
		const { outputFiles } = buildSync( {
			stdin: {
				contents: "export { animate } from '@letterplay/core/lazy';",
				resolveDir: cwd,
			},
			bundle: true,
			splitting: true,
			format: 'esm',
			outdir: '/',
			write: false,
		} );
		const fetched = [];
		await page.route( 'http://localhost/**', ( route ) => {
			const { pathname } = new URL( route.request().url() );
			const file = outputFiles.find( ( { path } ) => path === pathname );
			fetched.push( pathname );
			return route.fulfill( {
				contentType: `text/${ file ? 'javascript' : 'html' };charset=utf-8`,
				body: file?.text ?? '<h1>Two words</h1><p>مرحبا بالعالم</p>',
			} );
		} );
		await page.goto( 'http://localhost/' );
		const wordsOf = ( selector ) =>
			page.evaluate( async ( target ) => {
				const { animate } = await import( '/stdin.js' );
				(
					await animate( target, { effect: 'rise', unit: 'words' } )
				).pause();
				return document.querySelector( `${ target } letterplay-layer` )
					.children.length;
			}, selector );
		expect( await wordsOf( 'h1' ) ).toBe( 2 );
		expect( fetched.join() ).not.toContain( 'all-parts' );
		expect( await wordsOf( 'p' ) ).toBe( 2 );
		expect( fetched.join() ).toContain( 'all-parts' );
	} );

	const scripts = {
		modules: bundle(
			"import * as core from '@letterplay/core'; window.Letterplay = core;"
		),
		'classic script': readFileSync(
			join(
				cwd,
				'node_modules/@letterplay/core/dist/letterplay.global.js'
			),
			'utf8'
		),
	};
	for ( const [ name, content ] of Object.entries( scripts ) ) {
		await test.step( `it splits and animates, as ${ name }`, async () => {
			await page.goto(
				'data:text/html,<!doctype html><h1>Two words</h1>'
			);
			await page.addScriptTag( { content } );
			const seen = await page.evaluate( async () => {
				const { splitText, animate } = window.Letterplay;
				const heading = document.querySelector( 'h1' );
				const { words, revert } = splitText( heading, {
					type: 'words',
				} );
				const texts = words.map( ( word ) => word.textContent );
				const controls = animate( words, {
					effect: 'fade-up',
					easing: 'linear',
					duration: 1000,
				} );
				controls.pause();
				controls.seek( 500 );
				await new Promise( requestAnimationFrame );
				const opacity = Number(
					getComputedStyle( words[ 0 ] ).opacity
				);
				controls.destroy();
				revert();
				return { texts, opacity, html: heading.outerHTML };
			} );
			expect( seen ).toEqual( {
				texts: [ 'Two', 'words' ],
				opacity: expect.closeTo( 0.5, 1 ),
				html: '<h1>Two words</h1>',
			} );
		} );
	}
} );

test( 'a fresh clone packs into the library and the plugin’s zip', async ( {
	outside: { cwd, run },
} ) => {
	run( 'git', 'clone', '--quiet', pathToFileURL( root ).href, '.' );
	// Installing them a second time would take minutes.
	symlinkSync( join( root, 'node_modules' ), join( cwd, 'node_modules' ) );
	run( 'npm', 'pack', '--silent' );

	await test.step( 'the package imports by its name', () => {
		const tarball = readdirSync( cwd ).find( ( file ) =>
			file.endsWith( '.tgz' )
		);
		const installed = join( cwd, 'user/node_modules/letterplay' );
		mkdirSync( installed, { recursive: true } );
		run( 'tar', '-xzf', tarball, '-C', installed, '--strip-components=1' );
		writeFileSync( join( cwd, 'user/package.json' ), '{}' );
		writeFileSync(
			join( cwd, 'user/use.mjs' ),
			`import { animate } from 'letterplay';
			import { smoothScroll } from 'letterplay/smooth-scroll';
			console.log( typeof animate, typeof smoothScroll );`
		);
		expect( run( 'node', 'user/use.mjs' ) ).toBe( 'function function\n' );
		expect( readdirSync( installed ) ).toContain( 'letterplay.zip' );
	} );

	const zip = new AdmZip( join( cwd, 'letterplay.zip' ) );
	const files = zip.getEntries().map( ( entry ) => entry.entryName );
	expect( files ).toEqual(
		expect.arrayContaining(
			[
				'letterplay.php',
				'LICENSE',
				'languages/letterplay.pot',
				'build/blocks/letter-morph/block.json',
				'build/data/effects.php',
				'build/editor/index.asset.php',
				'build/front/core.js',
				'build/module/core.js',
				'source/README.txt',
				'source/shared-core/src/entries/core.ts',
				'source/bin/build.mjs',
			].map( ( file ) => `letterplay/${ file }` )
		)
	);
	expect(
		files.filter(
			( file ) =>
				! file.startsWith( 'letterplay/' ) ||
				( /\.(map|tsx?|scss)$/.test( file ) &&
					! file.startsWith( 'letterplay/source/' ) )
		)
	).toEqual( [] );

	for ( const name of [ '@wordpress/icons', 'Lenis', 'Motion' ] ) {
		expect(
			zip.readAsText( 'letterplay/third-party-licenses.txt' )
		).toContain( `${ name }\n` );
	}

	const header = ( file, name ) =>
		zip
			.readAsText( `letterplay/${ file }` )
			.match( `${ name }: +(.+)` )[ 1 ];
	const { version } = JSON.parse(
		readFileSync( join( cwd, 'package.json' ) )
	);
	expect( header( 'letterplay.php', 'Version' ) ).toBe( version );
	expect( header( 'readme.txt', 'Stable tag' ) ).toBe( version );
	for ( const name of [ 'Requires at least', 'Requires PHP', 'License' ] ) {
		expect( header( 'readme.txt', name ) ).toBe(
			header( 'letterplay.php', name )
		);
	}
} );
