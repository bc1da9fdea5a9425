import { join } from 'node:path';
import { write } from '../../../bin/lib/paths.mjs';
import blocks from '../../support/sample-blocks.js';
import scenes from '../../support/scene-blocks.js';
import { bundleContender } from '../contenders.mjs';
import { RISE } from '../contenders/reveal.mjs';
import { cost, inTurns, withPage } from '../measure.mjs';
import { ratioAtMost, within } from '../targets.mjs';

const STILL = 'no animation';
const SCREENS = 3;
const SPEED = 1200;
const LAYERS = 12;

const SPACE = scenes.html( '<div style="height:100vh"></div>' );

/** Each layer plays over a quarter of the scene, so that three or four move at once. */
const lines = ( isOurs ) =>
	Array.from( { length: LAYERS }, ( _, index ) => {
		const start = ( 75 * index ) / ( LAYERS - 1 );
		const layer = {
			...scenes.during( start, start + 25, 'fade-up' ),
			distance: RISE,
		};
		return blocks.paragraph(
			`Line ${ index + 1 } of a pinned story`,
			isOurs ? layer : undefined
		);
	} );

const panels = () =>
	Array.from( { length: 8 }, ( _, index ) =>
		scenes.html(
			`<div style="flex:0 0 100%;height:60vh;background:hsl(${ 45 * index } 60% 85%)"><h2>Panel ${ index + 1 }</h2><p>A few words that travel sideways.</p></div>`
		)
	);

const KINDS = {
	pin: {
		label: `A pinned scene of ${ LAYERS } layers`,
		attributes: {},
		content: lines,
		use: 'pinScene',
		peerLayout: 'display:grid;align-content:center',
	},
	horizontal: {
		label: 'A horizontal scene of 8 panels',
		attributes: { mode: 'horizontal', panels: 'full' },
		content: panels,
		use: 'horizontalScene',
		peerLayout: 'display:flex;align-items:center',
	},
};

async function publishPages( site, { attributes, content, use, peerLayout } ) {
	const { js } = await bundleContender( 'GSAP', use );
	const file = `contender-GSAP-${ use }.js`;
	write(
		join( site.webRoot, file ),
		`${ js };contender.${ use }(document.querySelector('.scene'),${ SCREENS })`
	);
	const plain = `<div class="scene alignfull" style="overflow:hidden"><div class="letterplay-scene__content" style="height:100vh;${ peerLayout }">${ content( false ).join( '' ) }</div></div>`;
	const publish = ( markup ) =>
		site.publish(
			scenes.html(
				'<style>.entry-content p{margin:4px}</style><div id="start"></div>'
			) +
				markup +
				SPACE
		);
	return {
		Letterplay: await publish(
			scenes.scene( { ...attributes, length: SCREENS }, content( true ) )
		),
		GSAP: await publish(
			plain + scenes.html( `<script defer src="/${ file }"></script>` )
		),
		[ STILL ]: await publish( plain + SPACE.repeat( SCREENS ) ),
	};
}

const lookOfLastPart = () => {
	const part = document.querySelector(
		'.letterplay-scene__content'
	).lastElementChild;
	return `${ getComputedStyle( part ).opacity } ${ part.getBoundingClientRect().left }`;
};

async function measure( page, devtools, link, isAnimated ) {
	const rewind = async () => {
		await page.evaluate( () =>
			document
				.getElementById( 'start' )
				.scrollIntoView( { behavior: 'instant' } )
		);
		await page.waitForTimeout( 400 );
	};
	const wheel = () =>
		Promise.all( [
			devtools.send( 'Input.synthesizeScrollGesture', {
				x: 20,
				y: 300,
				yDistance: -SCREENS * page.viewportSize().height,
				speed: SPEED,
				gestureSourceType: 'mouse',
			} ),
			// The gesture waits for a frame, and a page at rest on a scroll timeline may draw none.
			page.evaluate( async () => {
				for ( let count = 0; count < 6; count++ ) {
					await new Promise( requestAnimationFrame );
				}
			} ),
		] );
	await page.goto( link );
	await rewind();
	const before = await page.evaluate( lookOfLastPart );
	const { busy } = await cost( devtools, wheel );
	if ( ! isAnimated ) {
		return { busy };
	}
	if ( before === ( await page.evaluate( lookOfLastPart ) ) ) {
		throw new Error( `The scene at ${ link } did not play.` );
	}

	await rewind();
	await devtools.send( 'Emulation.setCPUThrottlingRate', { rate: 4 } );
	const browser = page.context().browser();
	await browser.startTracing( page, {
		categories: [ 'disabled-by-default-devtools.timeline.frame' ],
	} );
	await wheel();
	const { traceEvents } = JSON.parse( await browser.stopTracing() );
	const count = ( wanted ) =>
		traceEvents.filter( ( { name } ) => name === wanted ).length;
	return {
		busy,
		dropped: ( 100 * count( 'DroppedFrame' ) ) / count( 'BeginFrame' ),
	};
}

/** Scrolls by wheel through a scene that is held for three screens. */
export const scene = ( kind ) =>
	async function* ( { browser, site: start, rounds = 3 } ) {
		const pages = await publishPages( await start(), KINDS[ kind ] );
		const { busy, dropped } = await inTurns(
			Object.keys( pages ),
			rounds,
			( name ) =>
				withPage( browser, ( page, devtools ) =>
					measure(
						page,
						devtools,
						pages[ name ].link,
						name !== STILL
					)
				)
		);
		const { [ STILL ]: floor, ...animated } = busy;
		yield [
			`${ KINDS[ kind ].label } by wheel, main-thread ms (${ floor.toFixed( 0 ) } unanimated)`,
			animated,
			ratioAtMost( 1 / 3 ),
		];
		yield [
			'The same, less what the unanimated page takes, ms',
			{
				Letterplay: animated.Letterplay - floor,
				GSAP: animated.GSAP - floor,
			},
			ratioAtMost( 1 / 3 ),
		];
		yield [
			'The same with the CPU slowed four times, % of frames dropped',
			dropped,
			within( 0 ),
		];
	};
