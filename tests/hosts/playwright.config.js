const { defineConfig } = require( '@playwright/test' );
const base = require( '../../playwright.config' );

// Each WordPress meets an old and a new PHP, and each kind of theme.
const HOSTS = {
	'oldest-php74-classic': {
		release: 'oldest',
		embeddedPhp: '7.4',
		theme: 'classic',
	},
	'latest-php74': { embeddedPhp: '7.4' },
	// On 8.5, WordPress 6.8 itself logs deprecations on every page.
	'oldest-php84': { release: 'oldest', embeddedPhp: '8.4' },
	'latest-php85-classic': { embeddedPhp: '8.5', theme: 'classic' },
	'latest-mariadb': { mariaDb: true },
	'latest-multisite': { multisite: true },
};

module.exports = defineConfig( {
	...base,
	testDir: '..',
	testMatch: /tests.(hosts|e2e).*\.spec\.js$/,
	grep: /@host|@journey/,
	outputDir: '../../artifacts/hosts',
	// Embedded PHP answers one request at a time, and slowly.
	timeout: 600_000,
	expect: { timeout: 60_000 },
	use: { ...base.use, actionTimeout: 120_000 },
	projects: Object.entries( HOSTS ).map( ( [ name, host ] ) => ( {
		name,
		use: { host },
		testIgnore: host.multisite ? [] : '**/network.spec.js',
	} ) ),
} );
