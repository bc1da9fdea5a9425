import { build } from 'esbuild';

/** Imports a TypeScript file that needs no DOM. */
export async function importSource( path ) {
	const { outputFiles } = await build( {
		entryPoints: [ path ],
		bundle: true,
		format: 'esm',
		write: false,
	} );
	const code = Buffer.from( outputFiles[ 0 ].contents ).toString( 'base64' );
	return import( `data:text/javascript;base64,${ code }` );
}
