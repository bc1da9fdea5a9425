const wordpress = require( '@wordpress/eslint-plugin' );
const globals = require( 'globals' );
const noCircles = require( './bin/lib/no-circles' );

const PACKAGES = [
	'.',
	'shared-core',
	'bin/wordpress/embedded',
	'tests/bench',
].map( ( folder ) => `${ __dirname }/${ folder }` );
const TESTS = [ 'tests/**', '**/*.test.*' ];

/** Lets some files import only relative paths and the packages that match. */
const onlyPackages = ( files, ...allowed ) => ( {
	files: [ files ],
	ignores: TESTS,
	rules: {
		'no-restricted-imports': [
			'error',
			{
				patterns: [
					{
						regex: `^(?!\\.|(${ allowed.join( '|' ) })(/|$))`,
						message: `This folder may import only ${ allowed.join( ', ' ) }.`,
					},
				],
			},
		],
	},
} );

/** Lets a folder reach only into itself and the folders named. */
const onlyFolders = ( target, ...allowed ) => ( {
	target,
	from: '.',
	except: [ target, ...allowed, 'node_modules' ],
	message: 'Imports run one way: blocks, editor-ui, shared-core.',
} );

/** The folders of shared-core. Each may import only from the tiers before its own. */
const TIERS = [
	[ 'schema', 'environment' ],
	[ 'effects', 'text' ],
	[ 'timeline' ],
	[ 'targets', 'renderers', 'drivers' ],
	[ 'runtime' ],
	[ 'site', 'react' ],
	[ 'entries' ],
];

const tierZones = TIERS.flatMap( ( folders, index ) =>
	folders.map( ( folder ) => ( {
		target: `shared-core/src/${ folder }`,
		from: 'shared-core/src',
		except: [ folder, ...TIERS.slice( 0, index ).flat() ],
		message: `Imports run one way: ${ TIERS.map( ( tier ) => tier.join( ', ' ) ).join( ' < ' ) }.`,
	} ) )
);

module.exports = [
	{
		ignores: [
			'.cache',
			'.site',
			'artifacts',
			'plugin/build',
			'shared-core/dist',
			'vendor',
		],
	},
	...wordpress.configs.recommended,
	{
		languageOptions: { globals: globals.browser },
		rules: {
			'import/no-extraneous-dependencies': [
				'error',
				{ packageDir: PACKAGES },
			],
			// Prettier runs by itself, over more kinds of file.
			'prettier/prettier': 'off',
			// Types and names say this already.
			'jsdoc/require-param': 'off',
			'jsdoc/require-param-type': 'off',
			'jsdoc/require-returns-type': 'off',
			'jsdoc/check-param-names': 'off',
			// Its demand to reorder would move reads after writes.
			'@wordpress/no-unused-vars-before-return': 'off',
			// Core's own inspector is built from these, and they have no stable name in 6.8.
			'@wordpress/no-unsafe-wp-apis': 'off',
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'letterplay' },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			'react-hooks/exhaustive-deps': 'error',
		},
	},
	{
		ignores: TESTS,
		rules: {
			'import/no-restricted-paths': [
				'error',
				{
					basePath: __dirname,
					zones: [
						onlyFolders( 'shared-core' ),
						onlyFolders( 'editor-ui', 'shared-core' ),
						onlyFolders( 'blocks', 'editor-ui', 'shared-core' ),
						...tierZones,
					],
				},
			],
		},
	},
	{
		files: [ 'shared-core/src/**' ],
		plugins: { letterplay: { rules: { 'no-circles': noCircles } } },
		rules: { 'letterplay/no-circles': 'error' },
	},
	onlyPackages( 'shared-core/**', 'motion' ),
	onlyPackages( 'shared-core/src/react/**', 'motion', 'react' ),
	onlyPackages( 'shared-core/src/{site,entries}/**', 'motion', 'lenis' ),
	onlyPackages( '{editor-ui,blocks}/**', '@wordpress', 'react' ),
	{
		files: [ 'bin/**', ...TESTS ],
		rules: {
			'no-console': 'off',
			// Embedded PHP and the benchmark's peers are installed on demand.
			'import/no-unresolved': 'off',
			'@wordpress/no-global-active-element': 'off',
			'@wordpress/no-global-get-selection': 'off',
			// Playwright's fixtures call a function named `use`.
			'react-hooks/rules-of-hooks': 'off',
		},
	},
	{
		files: [ '**/*.test.*' ],
		languageOptions: { globals: globals.jest },
		rules: {
			'@typescript-eslint/no-explicit-any': 'off',
			'import/no-extraneous-dependencies': 'off',
		},
	},
];
