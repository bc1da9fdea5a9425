const { existsSync } = require( 'node:fs' );
const { resolve } = require( 'node:path' );

process.env.BABEL_CACHE_DIRECTORY ??= resolve( __dirname, '.cache/babel' );

const defaults = require( '@wordpress/scripts/config/webpack.config' );

// bin/build/blocks.mjs copies block.json, and the PHP is not built.
const UNUSED_PLUGINS = [ 'CopyPlugin', 'PhpFilePathsPlugin' ];

module.exports = {
	...defaults,
	entry: Object.fromEntries(
		Object.entries( {
			index: './blocks/index.ts',
			settings: './editor-ui/settings/index.tsx',
		} ).filter( ( [ , path ] ) => existsSync( path ) )
	),
	output: {
		...defaults.output,
		path: resolve( __dirname, 'plugin/build/editor' ),
	},
	// One stylesheet for each entry, whatever its sources are called.
	optimization: { ...defaults.optimization, splitChunks: false },
	plugins: defaults.plugins.filter(
		( plugin ) => ! UNUSED_PLUGINS.includes( plugin.constructor.name )
	),
	cache: {
		type: 'filesystem',
		cacheDirectory: resolve( __dirname, '.cache/webpack' ),
		buildDependencies: { config: [ __filename ] },
	},
	performance: false,
	stats: 'errors-warnings',
};
