import { bundleContender } from '../contenders.mjs';
import { DURATION, SPREAD } from '../contenders/reveal.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { OTHER } from '../other-checkout.mjs';
import { TEXTS } from '../samples.mjs';
import { ratioAtMost } from '../targets.mjs';

const PEERS = [ 'GSAP', 'anime.js', 'griffo with Motion' ];
const AS_BLOCK = 'as a block';

function bundleOf( name, beside ) {
	if ( name === AS_BLOCK ) {
		return bundleContender( 'Letterplay', 'splitAndReveal' );
	}
	return name === OTHER
		? bundleContender( 'Letterplay', 'split, reveal', beside )
		: bundleContender( name, 'split, reveal' );
}

async function measure( name, page, devtools, html, beside ) {
	const { js } = await bundleOf( name, beside );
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
	async function* ( { browser, beside, rounds = 3 } ) {
		const { busy } = await inTurns(
			[
				'Letterplay',
				AS_BLOCK,
				...PEERS,
				...( beside ? [ OTHER ] : [] ),
			],
			rounds,
			( name ) =>
				withPage( browser, ( page, devtools ) =>
					measure( name, page, devtools, TEXTS[ text ], beside )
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
