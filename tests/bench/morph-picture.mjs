// Draws morph-side-by-side.png and numbers-side-by-side.png in docs/images. Run the benchmark first, which installs the peers and builds.
import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { launchOptions } from '../support/chromium.js';
import { MORPHS, seekAll } from './morph-contenders.mjs';
import { ODOMETERS, written } from './number-contenders.mjs';

const SIZE = { width: 300, height: 130 };
const DURATION = 10000;

const PHRASES = {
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

const NUMBERS = {
	Kerning: {
		prices: [ 1174, 7417.1 ].map( ( value ) => ( {
			before: 'VAT ',
			value,
			after: ' AV',
		} ) ),
		css: 'font:700 34px Inter,sans-serif',
	},
	Arabic: {
		prices: [ 99, 345 ].map( ( value ) => ( {
			before: 'السعر ',
			value,
			after: ' ريال',
		} ) ),
		locale: 'ar-EG',
		css: 'direction:rtl',
		hasOtherScripts: true,
	},
	Wrapping: {
		prices: [ 9, 12950 ].map( ( value ) => ( {
			before: 'Only €',
			value,
			after: ' a month for your whole team',
		} ) ),
		css: '',
	},
};

/** Shares of the transition. */
const MOMENTS = { Start: 0, Midway: 0.35, 'Last frame': 0.999 };

async function open( page, html, css ) {
	await page.goto( 'about:blank' );
	await page.setContent(
		`<!doctype html><style>h2{margin:12px;font:28px/1.25 Inter,sans-serif;${ css }}body{margin:0;height:1000px;overflow:hidden}</style>${ html }`
	);
}

const shoot = async ( page ) =>
	`<td><img src="data:image/png;base64,${ ( await page.screenshot() ).toString( 'base64' ) }">`;

async function rowOf( page, { html, js, start }, css, lastText ) {
	await open( page, html, css );
	await page.addScriptTag( { content: `${ js };${ start }` } );
	await page.waitForTimeout( 200 );
	await page.evaluate( () => window.goTo( 1 ) );
	let cells = '';
	for ( const share of Object.values( MOMENTS ) ) {
		await page.evaluate( seekAll, share * DURATION );
		cells += await shoot( page );
	}
	await open( page, `<h2>${ lastText }</h2>`, css );
	return cells + ( await shoot( page ) );
}

/** `rowFor` gives the cells of a contender with a sample. */
async function drawTable( page, file, contenders, samples, rowFor ) {
	await page.setViewportSize( SIZE );
	const columns = [ '', ...Object.keys( MOMENTS ), 'Plain text' ];
	let table = `<tr><th>${ columns.join( '<th>' ) }`;
	for ( const [ label, sample ] of Object.entries( samples ) ) {
		for ( const [ name, contender ] of Object.entries( contenders ) ) {
			table += `<tr><th>${ label }<br>${ name }${ await rowFor( contender, sample ) }`;
		}
	}
	await page.setViewportSize( { width: 1400, height: 900 } );
	await page.setContent(
		`<style>table{border-collapse:collapse;font:14px Inter}td,th{border:1px solid #ccc;padding:4px}img{display:block}</style><table>${ table }</table>`
	);
	await page
		.locator( 'table' )
		.screenshot( { path: fromRoot( 'docs/images', file ) } );
}

const browser = await chromium.launch( launchOptions );
try {
	const page = await browser.newPage();
	await drawTable(
		page,
		'morph-side-by-side.png',
		MORPHS,
		PHRASES,
		async ( contender, { phrases, css, hasOtherScripts } ) =>
			rowOf(
				page,
				await contender( phrases, DURATION, hasOtherScripts ),
				css,
				phrases[ 1 ]
			)
	);
	await drawTable(
		page,
		'numbers-side-by-side.png',
		ODOMETERS,
		NUMBERS,
		async ( contender, sample ) =>
			rowOf(
				page,
				await contender( sample, DURATION ),
				sample.css,
				written( sample )[ 1 ]
			)
	);
} finally {
	await browser.close();
}
