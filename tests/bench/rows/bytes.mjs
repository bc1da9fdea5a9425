import { gzippedSize } from '../../../bin/lib/gzipped-size.mjs';
import { weighPages } from '../../support/page-weight.js';
import { bundleContender } from '../contenders.mjs';
import { withPage } from '../measure.mjs';
import { atMost } from '../targets.mjs';

const PEERS = {
	'scroll reveal': [ 'revealBlocks', [ 'AOS', 'GSAP' ] ],
	'split-text entrance': [
		'revealWords',
		[ 'anime.js', 'griffo with Motion', 'GSAP' ],
	],
};

export async function* bytes( { browser, site } ) {
	const weights = await withPage( browser, async ( page ) =>
		weighPages( await site(), page )
	);
	for ( const { name, budget, bytes: ours } of weights ) {
		const figures = { Letterplay: ours };
		const [ use, peers = [] ] = PEERS[ name ] ?? [];
		for ( const peer of peers ) {
			const { js, css } = await bundleContender( peer, use );
			figures[ peer ] =
				gzippedSize( js ) + ( css ? gzippedSize( css ) : 0 );
		}
		yield [
			`Page with ${ name }, gzipped bytes`,
			figures,
			atMost( budget ),
		];
	}
}
