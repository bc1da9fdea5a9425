import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../bin/lib/paths.mjs';

const FILES = {
	Letterplay: 'letterplay',
	GSAP: 'gsap',
	'anime.js': 'animejs',
	'griffo with Motion': 'griffo',
	SplitType: 'split-type',
	AOS: 'aos',
	torph: 'torph',
	'number-flow': 'number-flow',
};

/** The minified `js` and `css` that put some of a contender's functions on `window.contender`. */
export async function bundleContender( name, functions, checkout = root ) {
	const { outputFiles } = await build( {
		stdin: {
			contents: `export { ${ functions } } from './${ FILES[ name ] }.mjs';`,
			resolveDir: join( checkout, 'tests/bench/contenders' ),
		},
		globalName: 'contender',
		outdir: 'unused',
		bundle: true,
		minify: true,
		write: false,
		define: { 'process.env.NODE_ENV': '"production"' },
	} );
	const [ js, css = '' ] = outputFiles.map( ( file ) => file.text );
	return { js, css };
}
