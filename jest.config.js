module.exports = {
	preset: '@wordpress/jest-preset-default',
	roots: [ 'shared-core/src', 'editor-ui', 'blocks', 'bin', 'tests' ]
		.map( ( folder ) => `${ __dirname }/${ folder }` )
		.filter( require( 'node:fs' ).existsSync ),
	testMatch: [ '**/*.test.[jt]s?(x)' ],
	cacheDirectory: '<rootDir>/.cache/jest',
	transform: {
		'\\.m?[jt]sx?$':
			require.resolve( '@wordpress/scripts/config/babel-transform' ),
	},
};
