import { existsSync } from 'node:fs';
import { importSource } from '../../bin/lib/import-source.mjs';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { bundleContender } from './contenders.mjs';
import { built, MORPHS } from './morph-contenders.mjs';

const core = ( path ) => importSource( fromRoot( 'shared-core/src', path ) );

/** A price as text. number-flow takes its parts, and the others this. */
export const written = ( { prices, locale = 'en' } ) =>
	prices.map(
		( { before = '', value, after = '', decimals = 0 } ) =>
			before +
			value.toLocaleString( locale, {
				minimumFractionDigits: decimals,
			} ) +
			after
	);

/** The site's own scripts, on a Heading whose odometer plays when its text changes. */
async function letterplay( sample, duration ) {
	const { effects } = await core( 'effects/catalogue.ts' );
	const { resolveLayers } = await core( 'schema/resolve.ts' );
	const { allPartNamesOf } = await core( 'schema/part-names.ts' );
	const layers = resolveLayers(
		[ { effect: 'odometer', trigger: 'change', duration, stagger: 0 } ],
		effects
	);
	const extras = sample.hasOtherScripts ? [ 'typography' ] : [];
	const scripts = [
		...new Set( [
			...layers.flatMap( allPartNamesOf ),
			...extras,
			'core',
		] ),
	]
		.map( ( name ) => `${ name }.js` )
		.filter( ( file ) =>
			existsSync( fromRoot( 'plugin/build/front', file ) )
		);
	const texts = written( sample );
	return {
		html: `<h2 data-letterplay='${ JSON.stringify( { layers } ) }'>${ texts[ 0 ] }</h2>`,
		js: scripts.map( built ).join( ';' ),
		files: scripts.map( built ),
		start: `window.goTo = ( index ) => void ( document.querySelector( 'h2' ).textContent = ${ JSON.stringify( texts ) }[ index ] )`,
	};
}

async function numberFlow( { prices, locale = 'en' }, duration ) {
	return {
		html: '<h2><number-flow></number-flow></h2>',
		...( await bundleContender( 'number-flow', 'roll' ) ),
		start: `window.goTo = contender.roll( document.querySelector( 'number-flow' ), ${ JSON.stringify( prices ) }, '${ locale }', ${ duration } )`,
	};
}

/** Each gives the same as those of `MORPHS`, and its `files` if it loads several. */
export const ODOMETERS = {
	Letterplay: letterplay,
	'number-flow': numberFlow,
	torph: ( sample, duration ) => MORPHS.torph( written( sample ), duration ),
};
