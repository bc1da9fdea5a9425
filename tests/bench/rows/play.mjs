import { bundleContender } from '../contenders.mjs';
import { DURATION, SPREAD } from '../contenders/reveal.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { TEXTS } from '../samples.mjs';
import { ratioAtMost } from '../targets.mjs';

const PEERS = [ 'GSAP', 'anime.js', 'griffo with Motion' ];
const AS_BLOCK = 'as a block';

async function measure( name, page, devtools, html ) {
	const isBlock = name === AS_BLOCK;
	const { js } = await ( isBlock
		? bundleContender( 'Letterplay', 'splitAndReveal' )
		: bundleContender( name, 'split, reveal' ) );
	await show( page, html, js );
	await page.evaluate( async () => {
		window.pieces = window.contender.split?.( window.hosts );
		await new Promise( requestAnimationFrame );
		await new Promise( requestAnimationFrame );
	} );
	return cost( devtools, async () => {
		await page.evaluate( () => {
			const { reveal, splitAndReveal } = window.contender;
			return void (
				reveal?.( window.pieces ) ?? splitAndReveal( window.hosts[ 0 ] )
			);
		} );
		await page.waitForTimeout( DURATION + SPREAD + 300 );
	} );
}

/** Main-thread milliseconds to reveal characters that are already split. */
export const play = ( text ) =>
	async function* ( { browser, rounds = 3 } ) {
		const { busy } = await inTurns(
			[ 'Letterplay', AS_BLOCK, ...PEERS ],
			rounds,
			( name ) =>
				withPage( browser, ( page, devtools ) =>
					measure( name, page, devtools, TEXTS[ text ] )
				)
		);
		const { [ AS_BLOCK ]: asBlock, ...figures } = busy;
		yield [
			`Play ${ text }, main-thread ms`,
			figures,
			ratioAtMost( 1 / 3 ),
		];
		yield [
			'The same, with only our split and clean-up counted too',
			{ ...figures, Letterplay: asBlock },
		];
	};
