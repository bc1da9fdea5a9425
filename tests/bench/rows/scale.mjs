import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../bin/lib/paths.mjs';
import { bundle } from '../../support/bundle.js';
import blocks from '../../support/sample-blocks.js';
import { bundleContender } from '../contenders.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { TEXTS } from '../samples.mjs';
import { atMost, ratioAtMost } from '../targets.mjs';

async function splitting( page, devtools, times ) {
	const { js } = await bundleContender( 'Letterplay', 'split' );
	await show(
		page,
		TEXTS[ times > 1 ? '4,000 characters' : '400 characters' ],
		js
	);
	return cost( devtools, () =>
		page.evaluate( () => {
			window.pieces = window.contender.split( window.hosts );
			window.pieces[ 0 ].getBoundingClientRect();
		} )
	);
}

async function hydration( page, devtools, times, site ) {
	const rendered = await site.php(
		'return do_blocks( $args );',
		blocks.paragraph( blocks.WORDS, { effect: 'fade-up' } )
	);
	// Below the screen, so that nothing plays.
	await show(
		page,
		`<div style="height:200vh"></div>${ rendered.repeat( 200 * times ) }`,
		''
	);
	const content = readFileSync(
		fromRoot( 'plugin/build/front/core.js' ),
		'utf8'
	);
	// A script that comes late costs most, as it asks of each block whether it was seen.
	await page.waitForTimeout( 400 );
	return cost( devtools, async () => {
		await page.addScriptTag( { content } );
		await page.waitForFunction(
			() => ! document.querySelector( '.letterplay-wait' ),
			null,
			{ polling: 250 }
		);
		await page.waitForTimeout( 100 );
	} );
}

async function matching( page, devtools, times ) {
	await show(
		page,
		'',
		bundle( 'shared-core/src/renderers/morph/plan/match.ts' )
	);
	await page.evaluate( ( count ) => {
		window.phrases = [
			'way out west the water waits for you ',
			'the harbour wakes before town does ',
		].map( ( text ) =>
			[ ...text.repeat( count ) ]
				.map( ( letter, index, all ) => ( {
					text: letter,
					word: all.lastIndexOf( ' ', index ),
					fixed: '',
					x: ( index % 40 ) * 12,
					y: Math.floor( index / 40 ) * 30,
				} ) )
				.filter( ( letter ) => letter.text !== ' ' )
				.slice( 0, count )
		);
	}, 30 * times );
	return cost( devtools, () =>
		page.evaluate( () => {
			window.matches = window.lib.match( ...window.phrases, {
				style: 'morph',
			} );
		} )
	);
}

const WORK = [
	[ 'Split 4,000 characters', splitting ],
	[ 'Hydrate 2,000 blocks', hydration ],
	[ 'Match 300 letters', matching, atMost( 16 ) ],
];

/** The cost of ten times the usual input, beside the usual. */
export async function* scale( { browser, site: start, rounds = 3 } ) {
	const site = await start();
	const TENTH = 'a tenth of it';
	for ( const [ label, work, target = ratioAtMost( 10 ) ] of WORK ) {
		const { busy, kept } = await inTurns(
			[ 'Letterplay', TENTH ],
			rounds,
			( size ) =>
				withPage( browser, ( page, devtools ) =>
					work( page, devtools, size === TENTH ? 1 : 10, site )
				)
		);
		yield [ `${ label }, main-thread ms`, busy, target ];
		yield [ `${ label }, kB of heap`, kept, ratioAtMost( 10 ) ];
	}
}
