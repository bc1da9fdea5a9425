// Draws docs/images/morph-side-by-side.png. Run the benchmark first, which installs torph and builds.
import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { launchOptions } from '../support/chromium.js';
import { MORPHS } from './morph-contenders.mjs';

const SIZE = { width: 300, height: 130 };
const DURATION = 10000;

const CASES = {
	Kerning: {
		phrases: [ 'To AVAIL office', 'AVATAR waffle' ],
		css: 'font:36px "EB Garamond 12",serif',
	},
	Arabic: {
		phrases: [ 'مرحبا بالعالم', 'مرحبا بالعلماء' ],
		css: 'direction:rtl',
		hasOtherScripts: true,
	},
	Wrapping: {
		phrases: [
			'We build sites for people',
			'We build online stores and apps for people',
		],
		css: '',
	},
};

/** Shares of the transition. */
const MOMENTS = { Start: 0, Midway: 0.35, 'Last frame': 0.999 };

async function open( page, html, css ) {
	await page.goto( 'about:blank' );
	await page.setContent(
		`<!doctype html><style>h2{margin:12px;font:28px/1.25 Inter,sans-serif;${ css }}body{margin:0;overflow:hidden}</style>${ html }`
	);
}

const shoot = async ( page ) =>
	`<td><img src="data:image/png;base64,${ ( await page.screenshot() ).toString( 'base64' ) }">`;

const seek = ( time ) =>
	document.getAnimations().forEach( ( animation ) => {
		animation.pause();
		animation.currentTime = time;
	} );

async function rowOf( page, name, { phrases, css, hasOtherScripts } ) {
	const { html, js, start } = await MORPHS[ name ](
		phrases,
		DURATION,
		hasOtherScripts
	);
	await open( page, html, css );
	await page.addScriptTag( { content: `${ js };${ start }` } );
	await page.waitForTimeout( 200 );
	await page.evaluate( () => window.goTo( 1 ) );
	let cells = '';
	for ( const share of Object.values( MOMENTS ) ) {
		await page.evaluate( seek, share * DURATION );
		cells += await shoot( page );
	}
	await open( page, `<h2>${ phrases[ 1 ] }</h2>`, css );
	return cells + ( await shoot( page ) );
}

const browser = await chromium.launch( launchOptions );
try {
	const page = await browser.newPage( { viewport: SIZE } );
	const columns = [ '', ...Object.keys( MOMENTS ), 'Plain text' ];
	let table = `<tr><th>${ columns.join( '<th>' ) }`;
	for ( const [ label, sample ] of Object.entries( CASES ) ) {
		for ( const name of Object.keys( MORPHS ) ) {
			table += `<tr><th>${ label }<br>${ name }${ await rowOf( page, name, sample ) }`;
		}
	}
	await page.setViewportSize( { width: 1400, height: 900 } );
	await page.setContent(
		`<style>table{border-collapse:collapse;font:14px Inter}td,th{border:1px solid #ccc;padding:4px}img{display:block}</style><table>${ table }</table>`
	);
	await page.locator( 'table' ).screenshot( {
		path: fromRoot( 'docs/images/morph-side-by-side.png' ),
	} );
} finally {
	await browser.close();
}
