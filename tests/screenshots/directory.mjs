// Makes the plugin directory's icon, banner and screenshots, in .wordpress-org.
import { copyFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import browsers from '../support/chromium.js';

/** From docs/images, in the order of their captions in readme.txt. */
const SCREENSHOTS = [
	'editor',
	'recipe-site',
	'recipe-card',
	'recipe-hero',
	'recipe-scene',
];

const STYLE = `
	body { display: grid; place-content: center; height: 100vh; margin: 0; overflow: hidden; color: #fff; background: #1c1240; font-family: Inter; text-align: center; }
	div { display: grid; }
	h1 { grid-area: 1 / 1; margin: 0; font-size: var(--size); font-weight: 800; letter-spacing: -0.04em; line-height: 1.15; }
	.trail { color: #ff5c39; }
	p { margin: 0.6em 0 0; color: #d8d0ff; font-size: 2.4vw; font-weight: 500; }`;

const PICTURES = [
	{
		name: 'banner',
		size: { width: 772, height: 250 },
		text: 'Letterplay',
		fontSize: '14vw',
		caption: '<p>Animate any block, without code</p>',
	},
	{
		name: 'icon',
		size: { width: 128, height: 128 },
		text: 'Lp',
		fontSize: '48vw',
		caption: '',
	},
];

/** Runs in the page: stops the last letters in mid-flight, with earlier frames of the same flight behind them. */
function strikePose() {
	const frames = [ ...document.querySelectorAll( 'h1' ) ].reverse();
	frames.forEach( ( heading, age ) => {
		const controls = window.Letterplay.animate( heading, {
			unit: 'chars',
			keyframes: [ { yPercent: -42, xPercent: 20, rotate: 30 }, {} ],
			easing: 'linear',
			duration: 1000,
			delay: ( piece, index, count ) =>
				Math.max( 0, 1200 - 260 * ( count - 1 - index ) ) *
				Number( index >= count / 2 ),
		} );
		heading.style.opacity = [ 1, 0.75, 0.3 ][ age ];
		controls.pause();
		controls.seek( 1800 - 220 * age );
	} );
}

async function draw( browser, { name, size, text, fontSize, caption }, scale ) {
	const page = await browser.newPage( {
		viewport: size,
		deviceScaleFactor: scale,
	} );
	const trail = `<h1 class="trail">${ text }</h1>`.repeat( 2 );
	await page.setContent(
		`<!doctype html><style>${ STYLE }</style><div style="--size:${ fontSize }">${ trail }<h1>${ text }</h1></div>${ caption }`
	);
	await page.addScriptTag( {
		path: fromRoot( 'shared-core/dist/letterplay.global.js' ),
	} );
	await page.evaluate( strikePose );
	await page.screenshot( {
		path: fromRoot(
			`.wordpress-org/${ name }-${ size.width * scale }x${ size.height * scale }.png`
		),
	} );
}

const browser = await chromium.launch( browsers.launchOptions );
try {
	for ( const picture of PICTURES ) {
		await draw( browser, picture, 1 );
		await draw( browser, picture, 2 );
	}
} finally {
	await browser.close();
}
SCREENSHOTS.forEach( ( name, index ) =>
	copyFileSync(
		fromRoot( `docs/images/${ name }.png` ),
		fromRoot( `.wordpress-org/screenshot-${ index + 1 }.png` )
	)
);
