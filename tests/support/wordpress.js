// Playwright's `test` and `expect`, with a new WordPress for each worker.
const { execFileSync } = require( 'node:child_process' );
const { randomUUID } = require( 'node:crypto' );
const { rmSync, writeFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { test: base, expect } = require( '@playwright/test' );
const { seeIntoDrawings } = require( './drawings' );
const { startHost } = require( './host' );
const { collectProblems } = require( './problems' );

// WordPress's test utilities read the site's address once, as they load.
const port = Number(
	execFileSync(
		process.execPath,
		[
			'-e',
			"import( './bin/lib/free-port.mjs' ).then( ( m ) => m.freePort() ).then( String ).then( console.log )",
		],
		{ cwd: join( __dirname, '../..' ) }
	)
);
process.env.WP_BASE_URL = `http://127.0.0.1:${ port }`;

const {
	Admin,
	Editor,
	PageUtils,
	RequestUtils,
} = require( '@wordpress/e2e-test-utils-playwright' );

const worker = { scope: 'worker', timeout: 300_000 };

function utilitiesFor( page ) {
	const editor = new Editor( { page } );
	const pageUtils = new PageUtils( { page, browserName: 'chromium' } );
	return {
		page,
		editor,
		pageUtils,
		admin: new Admin( { page, pageUtils, editor } ),
	};
}

async function logIn( user ) {
	const requestUtils = await RequestUtils.setup( { user } );
	await requestUtils.setupRest();
	await requestUtils.setPreferences( 'core', {
		enableChoosePatternModal: false,
	} );
	return requestUtils;
}

function holdGate() {
	const sheet = new CSSStyleSheet();
	sheet.replaceSync( '.letterplay-wait { animation-duration: 60s }' );
	document.adoptedStyleSheets.push( sheet );
}

const test = base.extend( {
	/**
	 * Entrances wait 1.4 s for the script, which a busy machine can miss, so visitors wait longer.
	 * Set this where a test is about the script being late or absent.
	 */
	realGate: [ false, { option: true } ],

	/** Options of `startSite`. */
	siteOptions: [ {}, { scope: 'worker', option: true } ],

	/** The kind of site that a project runs on. See `startHost`. */
	host: [ {}, { scope: 'worker', option: true } ],

	site: [
		async ( { host, siteOptions, browser }, use ) => {
			const site = await startHost( browser, {
				...host,
				...siteOptions,
				port,
			} );
			await use( site );
			await site.stop();
		},
		worker,
	],

	requestUtils: [
		// eslint-disable-next-line no-unused-vars -- Naming the site starts it.
		async ( { site }, use ) => use( await logIn() ),
		worker,
	],

	baseURL: ( { site }, use ) => use( site.url ),

	storageState: ( { requestUtils }, use ) =>
		use( { cookies: requestUtils.storageState.cookies, origins: [] } ),

	problems: [
		async ( { site }, use ) => {
			const problems = collectProblems( site );
			await use( problems );
			expect( problems.list(), 'console errors and PHP notices' ).toEqual(
				[]
			);
		},
		{ auto: true },
	],

	context: async ( { context, problems }, use ) => {
		problems.watch( context );
		await context.addInitScript( seeIntoDrawings );
		return use( context );
	},

	admin: ( { page }, use ) => use( utilitiesFor( page ).admin ),
	editor: ( { admin }, use ) => use( admin.editor ),
	pageUtils: ( { admin }, use ) => use( admin.pageUtils ),

	/** Opens a logged-out page, with the given context options and `realGate`. */
	newVisitor: async ( { browser, problems, realGate }, use ) => {
		const contexts = [];
		await use(
			async ( { realGate: isGateReal = realGate, ...options } = {} ) => {
				const context = await browser.newContext( {
					storageState: { cookies: [], origins: [] },
					...options,
				} );
				contexts.push( context );
				problems.watch( context );
				await context.addInitScript( seeIntoDrawings );
				if ( ! isGateReal ) {
					await context.addInitScript( holdGate );
				}
				return context.newPage();
			}
		);
		await Promise.all( contexts.map( ( context ) => context.close() ) );
	},

	visitor: async ( { newVisitor }, use ) => use( await newVisitor() ),

	/** Gives `page`, `admin`, `editor`, `pageUtils` and `requestUtils` for a new user of a role. */
	logInAs: ( { requestUtils, newVisitor }, use ) =>
		use( async ( role ) => {
			const user = {
				username: `${ role }-${ randomUUID() }`,
				password: 'password',
			};
			await requestUtils.createUser( {
				...user,
				email: `${ user.username }@example.com`,
				roles: [ role ],
			} );
			const own = await logIn( user );
			const page = await newVisitor( {
				storageState: {
					cookies: own.storageState.cookies,
					origins: [],
				},
			} );
			return { ...utilitiesFor( page ), requestUtils: own };
		} ),

	/** Publishes block markup as a post, or another REST `type`, and gives its `id` and `link`. */
	publish: ( { requestUtils }, use ) =>
		use( ( content, { type = 'posts', ...fields } = {} ) =>
			requestUtils.createRecord( type, {
				title: 'Test',
				// A post and a page may otherwise get the same address.
				slug: randomUUID(),
				status: 'publish',
				content,
				...fields,
			} )
		),

	/** Runs PHP as a must-use plugin until the test ends. */
	addMuPlugin: async ( { site }, use ) => {
		const files = [];
		await use( ( code ) => {
			files.push(
				join(
					site.webRoot,
					`wp-content/mu-plugins/${ randomUUID() }.php`
				)
			);
			writeFileSync( files.at( -1 ), `<?php\n${ code }` );
		} );
		files.forEach( ( file ) => rmSync( file ) );
	},

	/** Switches theme until the test ends. `classic` is the one in tests/support/themes. */
	switchTheme: async ( { site }, use ) => {
		const switchTo = ( slug ) =>
			site.php(
				'$was = get_stylesheet(); switch_theme( $args ); return $was;',
				slug
			);
		let original;
		await use( async ( slug ) => {
			const previous = await switchTo( slug );
			original ??= previous;
		} );
		if ( original ) {
			await switchTo( original );
		}
	},
} );

module.exports = { test, expect };
