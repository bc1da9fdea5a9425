// Records docs/images/motion.webp from a real site. It needs ImageMagick.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { fromRoot } from '../../bin/lib/paths.mjs';
import { run } from '../../bin/lib/run.mjs';
import { startSite } from '../../bin/wordpress/site.mjs';
import browsers from '../support/chromium.js';
import { stepTime } from './stepped-page.mjs';

const OUTPUT = fromRoot( 'docs/images/motion.webp' );
const MOST_BYTES = 1_500_000;

/** Milliseconds from one frame to the next. */
const FRAME = 50;

/** Each pattern on the page, and for how many milliseconds the recording stays on it. */
const SECTIONS = [
	[ 'hero-morph', 4200 ],
	[ 'feature-grid', 1400 ],
	[ 'statistics', 1600 ],
];
const GLIDE = 600;

async function publishSections( site ) {
	const patterns = SECTIONS.map(
		( [ name ] ) => `<!-- wp:pattern {"slug":"letterplay/${ name }"} /-->`
	);
	const { id, link } = await site.publish( patterns.join( '' ) );
	await site.php(
		"return update_post_meta( $args, '_wp_page_template', 'page-no-title' );",
		id
	);
	return link;
}

/** Where the page is scrolled to at each frame. */
function scrollPath( stops ) {
	const frames = ( time ) => [ ...Array( time / FRAME ).keys() ];
	const ease = ( share ) => ( 1 - Math.cos( Math.PI * share ) ) / 2;
	return stops.flatMap( ( stop, index ) => {
		const from = stops[ index - 1 ];
		const glide = frames( index > 0 ? GLIDE : 0 ).map(
			( frame ) =>
				from + ( stop - from ) * ease( ( frame * FRAME ) / GLIDE )
		);
		return [
			...glide,
			...frames( SECTIONS[ index ][ 1 ] ).map( () => stop ),
		];
	} );
}

async function takeFrames( page, link, folder ) {
	const step = await stepTime( page );
	await page.goto( link );
	const stops = await page
		.locator( '.entry-content > *' )
		.evaluateAll( ( sections ) =>
			sections.map( ( section ) => {
				const { top, height } = section.getBoundingClientRect();
				// Centred, unless that would cut off its heading.
				return top + Math.min( 40, ( height - innerHeight ) / 2 );
			} )
		);
	const files = [];
	for ( const top of scrollPath( stops ) ) {
		await page.evaluate(
			( y ) => scrollTo( { top: y, behavior: 'instant' } ),
			top
		);
		await step( FRAME );
		files.push( join( folder, `${ files.length }.png` ) );
		await page.screenshot( { path: files.at( -1 ) } );
	}
	return files;
}

const folder = mkdtempSync( join( tmpdir(), 'letterplay-recording-' ) );
const site = await startSite();
const browser = await chromium.launch( browsers.launchOptions );
try {
	const page = await browser.newPage( {
		viewport: { width: 1200, height: 675 },
		deviceScaleFactor: 2 / 3,
	} );
	const frames = await takeFrames(
		page,
		await publishSections( site ),
		folder
	);
	run( 'convert', [
		'-delay',
		`${ FRAME }x1000`,
		...frames,
		'-loop',
		'0',
		'-quality',
		'93',
		OUTPUT,
	] );
} finally {
	await browser.close();
	await site.stop();
	rmSync( folder, { recursive: true } );
}
if ( statSync( OUTPUT ).size > MOST_BYTES ) {
	throw new Error( `The recording is over ${ MOST_BYTES } bytes.` );
}
