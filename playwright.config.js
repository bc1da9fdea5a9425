const { defineConfig } = require( '@playwright/test' );
const { launchOptions } = require( './tests/support/chromium' );

module.exports = defineConfig( {
	outputDir: 'artifacts/test-results',
	forbidOnly: !! process.env.CI,
	reporter: 'list',
	workers: 1,
	timeout: 120_000,
	expect: { timeout: 15_000 },
	use: {
		launchOptions,
		viewport: { width: 1280, height: 800 },
		locale: 'en-US',
		actionTimeout: 30_000,
		screenshot: 'only-on-failure',
	},
	projects: [
		{ name: 'e2e', testDir: 'tests/e2e' },
		{
			name: 'oldest',
			testDir: 'tests/e2e',
			grep: /@smoke|@journey/,
			use: { host: { release: 'oldest' } },
		},
		{
			name: 'zip',
			testDir: 'tests/e2e',
			grep: /@journey/,
			use: { host: { uploadZip: true } },
		},
		{ name: 'browser', testDir: 'tests/browser' },
	],
} );
