import { run } from '../lib/run.mjs';

/** The block editor's and the settings screen's scripts. See webpack.config.js. */
export default function buildEditor( { dev } ) {
	run( 'wp-scripts', [ 'build' ], {
		env: { NODE_ENV: dev ? 'development' : 'production' },
	} );
}
