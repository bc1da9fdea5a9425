import { readFileSync } from 'node:fs';
import { importSource } from '../../bin/lib/import-source.mjs';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { bundleContender } from './contenders.mjs';

export const built = ( file ) =>
	readFileSync( fromRoot( 'plugin/build/front', file ), 'utf8' );

/** The site's own script on the markup of a block, Pause button included. Its hold outlasts the run. */
async function letterplay( phrases, duration, hasOtherScripts ) {
	const { resolveMorph } = await importSource(
		fromRoot( 'shared-core/src/schema/resolve-morph.ts' )
	);
	const settings = JSON.stringify(
		resolveMorph( { duration, hold: 60000 } )
	);
	const sentences = phrases.map(
		( phrase, index ) =>
			`<letterplay-sentence style="grid-area:1/1${ index ? ';visibility:hidden' : '' }"><letterplay-phrase>${ phrase }</letterplay-phrase></letterplay-sentence>`
	);
	const scripts = hasOtherScripts
		? [ 'typography.js', 'letter-morph.js' ]
		: [ 'letter-morph.js' ];
	return {
		html: `<h2 data-letterplay-morph='${ settings }'><letterplay-morph style="display:grid">${ sentences.join( '' ) }</letterplay-morph></h2>`,
		js: scripts.map( built ).join( ';' ),
		css: built( 'letter-morph.css' ),
		start: "window.goTo = ( index ) => void document.querySelector( 'h2' ).letterplayMorph.goTo( index )",
	};
}

async function torph( phrases, duration ) {
	return {
		html: `<h2><span>${ phrases[ 0 ] }</span></h2>`,
		...( await bundleContender( 'torph', 'morph' ) ),
		start: `window.goTo = contender.morph( document.querySelector( 'span' ), ${ JSON.stringify( phrases ) }, ${ duration } )`,
	};
}

/** Each gives a heading's `html`, the `js` and `css` that it loads, and the script that sets `window.goTo`. */
export const MORPHS = { Letterplay: letterplay, torph };

/** Runs in the page. Holds every animation at a time, in shadow roots too, and gives how many there are. */
export function seekAll( time ) {
	const animations = [ ...document.querySelectorAll( '*' ) ]
		.flatMap( ( { shadowRoot } ) => shadowRoot?.getAnimations() ?? [] )
		.concat( document.getAnimations() );
	for ( const animation of animations ) {
		animation.pause();
		animation.currentTime = time;
	}
	return animations.length;
}
