import { join } from 'node:path';
import { write } from '../../../bin/lib/paths.mjs';
import blocks from '../../support/sample-blocks.js';
import { bundleContender } from '../contenders.mjs';
import { DURATION, RISE } from '../contenders/reveal.mjs';
import { inTurns, observe, scrollThrough, withPage } from '../measure.mjs';
import { OTHER } from '../other-checkout.mjs';
import { longPost } from '../samples.mjs';
import { atMost } from '../targets.mjs';

const FRAME = 1000 / 60;
const STILL = 'no animation';

/** Pixels a second: about one screen, and over three. */
export const READING = 800;
export const FLINGING = 2400;

/** The long pages, by which of their blocks are split. `mayDrop` is the target, in percent of frames. */
export const POSTS = {
	blocks: {
		label: 'whole blocks',
		unitAt: () => undefined,
		use: 'revealBlocks',
		peers: [ 'GSAP', 'AOS' ],
		mayDrop: 5,
	},
	mixed: {
		label: 'blocks, the 40 headings split by words',
		unitAt: ( index ) => ( index % 5 ? undefined : 'words' ),
		use: 'revealMixed',
		peers: [ 'GSAP' ],
		mayDrop: 5,
	},
	words: {
		label: 'blocks, all split by words',
		unitAt: () => 'words',
		use: 'revealWords',
		peers: [ 'GSAP' ],
		mayDrop: 20,
	},
};

async function publishForPeer( site, name, use ) {
	const { js, css } = await bundleContender( name, use );
	const file = `contender-${ name }-${ use }.js`;
	write(
		join( site.webRoot, file ),
		`${ js };contender.${ use }([...document.querySelectorAll('.entry-content > :is(p, h2)')])`
	);
	const tags = `<style>${ css }</style><script defer src="/${ file }"></script>`;
	return site.publish( blocks.block( 'html', {}, tags ) + longPost() );
}

async function openSlowly( page, devtools, link ) {
	await devtools.send( 'Emulation.setCPUThrottlingRate', { rate: 4 } );
	await page.goto( link );
	await page.waitForTimeout( 1000 );
}

/** A wheel scrolls without the main thread, so this asks Chromium which frames it dropped. */
async function measureByWheel( page, devtools, link ) {
	await openSlowly( page, devtools, link );
	const browser = page.context().browser();
	await browser.startTracing( page, {
		categories: [ 'disabled-by-default-devtools.timeline.frame' ],
	} );
	await devtools.send( 'Input.synthesizeScrollGesture', {
		x: 20,
		y: 300,
		yDistance: await page.evaluate(
			() => innerHeight - document.documentElement.scrollHeight
		),
		speed: READING,
		gestureSourceType: 'mouse',
	} );
	const { traceEvents } = JSON.parse( await browser.stopTracing() );
	const count = ( wanted ) =>
		traceEvents.filter( ( { name } ) => name === wanted ).length;
	return {
		dropped: ( 100 * count( 'DroppedFrame' ) ) / count( 'BeginFrame' ),
	};
}

async function measure( page, devtools, link, speed ) {
	await page.addInitScript( () => {
		window.played = 0;
		addEventListener( 'letterplay:start', () => window.played++ );
	} );
	await observe( page, 'longtask' );
	await observe( page, 'long-animation-frame' );
	await openSlowly( page, devtools, link );

	const times = await scrollThrough( page, speed );
	const expected = Math.round( ( times.at( -1 ) - times[ 0 ] ) / FRAME ) + 1;
	const longest = await page.evaluate( ( start ) => {
		const max = ( entries ) =>
			Math.max( 0, ...entries.map( ( entry ) => entry.duration ) );
		const scripts = window.entries[ 'long-animation-frame' ].flatMap(
			( frame ) => frame.scripts
		);
		return {
			played: window.played,
			script: max(
				scripts.filter( ( { sourceURL } ) =>
					/plugins\/letterplay|contender/.test( sourceURL )
				)
			),
			task: max(
				window.entries.longtask.filter(
					( { startTime } ) => startTime >= start
				)
			),
		};
	}, times[ 0 ] );
	return {
		...longest,
		dropped: 100 * Math.max( 0, 1 - times.length / expected ),
	};
}

/** Publishes a page's 200 blocks for each contender, and gives the links. */
async function publishAll( site, { unitAt, use, peers }, otherSite ) {
	const animated = longPost( ( index ) => ( {
		effect: 'fade-up',
		distance: RISE,
		duration: DURATION,
		unit: unitAt( index ),
	} ) );
	const pages = { Letterplay: await site.publish( animated ) };
	for ( const peer of peers ) {
		pages[ peer ] = await publishForPeer( site, peer, use );
	}
	if ( otherSite ) {
		pages[ OTHER ] = await otherSite.publish( animated );
	}
	return pages;
}

const visitInTurns = ( browser, pages, rounds, visit ) =>
	inTurns( Object.keys( pages ), rounds, ( name ) =>
		withPage( browser, ( page, devtools ) =>
			visit( page, devtools, pages[ name ].link )
		)
	);

/** Loads a page of 200 animated blocks and scrolls it by script, with the CPU slowed four times. */
export const scroll = ( post, speed ) =>
	async function* ( { browser, site: start, otherSite, rounds = 3 } ) {
		const site = await start();
		const pages = await publishAll( site, post, await otherSite?.() );
		pages[ STILL ] = await site.publish( longPost() );
		const { dropped, task, script, played } = await visitInTurns(
			browser,
			pages,
			rounds,
			( ...visit ) => measure( ...visit, speed )
		);
		const { [ STILL ]: floor, ...animated } = dropped;
		delete task[ STILL ];
		delete script[ STILL ];
		yield [
			`Scroll 200 ${ post.label } at ${ speed } px/s, % of frames dropped (${ floor.toFixed( 1 ) } unanimated; ${ played.Letterplay } of ours play)`,
			animated,
			atMost( post.mayDrop ),
		];
		yield [
			'The same, longest task while scrolling, ms (0: none over 50)',
			task,
			atMost( 50 ),
		];
		yield [
			"The same, the library's longest script, load included, ms",
			script,
			atMost( 50 ),
		];
	};

/** The same page, scrolled by wheel. */
export const wheel = ( post ) =>
	async function* ( { browser, site, otherSite, rounds = 3 } ) {
		const pages = await publishAll(
			await site(),
			post,
			await otherSite?.()
		);
		const { dropped } = await visitInTurns(
			browser,
			pages,
			rounds,
			measureByWheel
		);
		yield [
			`Scroll 200 ${ post.label } by wheel at ${ READING } px/s, % of frames that Chromium reports dropped`,
			dropped,
			atMost( 5 ),
		];
	};
