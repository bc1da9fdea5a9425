import { gzippedSize } from '../../../bin/lib/gzipped-size.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { MORPHS, seekAll } from '../morph-contenders.mjs';
import { ODOMETERS } from '../number-contenders.mjs';
import { ratioAtMost } from '../targets.mjs';

const DURATION = 400;
const CHANGES = 6;

/** Every sample has this many texts. */
const TEXTS = 3;

const PHRASES = {
	'a word': [ 'websites', 'stories', 'storefronts' ],
	'a headline': [
		'Ideas worth sharing with everyone',
		'Stories that glow in the dark',
		'Sharing ideas that are worth it',
	],
};

const pricesOf = ( values, more ) => ( {
	prices: values.map( ( value ) => ( { value, ...more } ) ),
} );

const PRICES = {
	'a count': pricesOf( [ 8, 9, 10 ] ),
	'a price': pricesOf( [ 9, 129.5, 12480.75 ], { before: '€', decimals: 2 } ),
};

async function measure( page, devtools, { html, js, start } ) {
	await show( page, html, '' );
	const loading = await cost( devtools, async () => {
		await page.addScriptTag( { content: `${ js };${ start }` } );
		await page.waitForTimeout( 200 );
	} );
	const changing = await cost( devtools, async () => {
		for ( let change = 1; change <= CHANGES; change++ ) {
			await page.evaluate(
				( index ) => window.goTo( index ),
				change % TEXTS
			);
			await page.waitForTimeout( DURATION + 150 );
		}
	} );
	await page.evaluate( () => window.goTo( 1 ) );
	if ( ! ( await page.evaluate( seekAll, 0 ) ) ) {
		throw new Error( 'A contender did not move, and would look fast.' );
	}
	return { each: changing.busy / CHANGES, all: loading.busy + changing.busy };
}

/** Changes of text beside a peer's, with the same texts and duration. */
const changes = ( title, contenders, samples ) =>
	async function* ( { browser, rounds = 3 } ) {
		const names = Object.keys( contenders );
		const bytes = {};
		for ( const [ label, sample ] of Object.entries( samples ) ) {
			const { each, all } = await inTurns(
				names,
				rounds,
				async ( name ) => {
					const contender = await contenders[ name ](
						sample,
						DURATION
					);
					const { js, css, files = [ js, css ] } = contender;
					bytes[ name ] = files
						.filter( Boolean )
						.reduce(
							( sum, file ) => sum + gzippedSize( file ),
							0
						);
					return withPage( browser, ( page, devtools ) =>
						measure( page, devtools, contender )
					);
				}
			);
			yield [
				`${ title }, ${ label }, main-thread ms for each change`,
				each,
				ratioAtMost( 1 ),
			];
			yield [
				`The same, for loading and ${ CHANGES } changes`,
				all,
				ratioAtMost( 1 ),
			];
		}
		yield [ `${ title }, gzipped bytes`, bytes, ratioAtMost( 1 ) ];
	};

export const morph = changes( 'Morph', MORPHS, PHRASES );

export const odometer = changes(
	'Odometer',
	{
		Letterplay: ODOMETERS.Letterplay,
		'number-flow': ODOMETERS[ 'number-flow' ],
	},
	PRICES
);
