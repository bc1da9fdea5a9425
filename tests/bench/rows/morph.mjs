import { gzippedSize } from '../../../bin/lib/gzipped-size.mjs';
import { cost, inTurns, show, withPage } from '../measure.mjs';
import { MORPHS } from '../morph-contenders.mjs';
import { ratioAtMost } from '../targets.mjs';

const DURATION = 400;
const CHANGES = 6;

const PHRASES = {
	'a word': [ 'websites', 'stories', 'storefronts' ],
	'a headline': [
		'Ideas worth sharing with everyone',
		'Stories that glow in the dark',
		'Sharing ideas that are worth it',
	],
};

async function measure( page, devtools, { html, js, start }, count ) {
	await show( page, html, '' );
	const loading = await cost( devtools, async () => {
		await page.addScriptTag( { content: `${ js };${ start }` } );
		await page.waitForTimeout( 200 );
	} );
	const changing = await cost( devtools, async () => {
		for ( let change = 1; change <= CHANGES; change++ ) {
			await page.evaluate(
				( index ) => window.goTo( index ),
				change % count
			);
			await page.waitForTimeout( DURATION + 150 );
		}
	} );
	return { each: changing.busy / CHANGES, all: loading.busy + changing.busy };
}

/** A morph beside torph's, with the same phrases and duration. */
export async function* morph( { browser, rounds = 3 } ) {
	const names = Object.keys( MORPHS );
	const bytes = {};
	for ( const [ label, phrases ] of Object.entries( PHRASES ) ) {
		const { each, all } = await inTurns( names, rounds, async ( name ) => {
			const contender = await MORPHS[ name ]( phrases, DURATION );
			const { js, css } = contender;
			bytes[ name ] =
				gzippedSize( js ) + ( css ? gzippedSize( css ) : 0 );
			return withPage( browser, ( page, devtools ) =>
				measure( page, devtools, contender, phrases.length )
			);
		} );
		yield [
			`Morph ${ label }, main-thread ms for each change`,
			each,
			ratioAtMost( 1 ),
		];
		yield [
			`The same, for loading and ${ CHANGES } changes`,
			all,
			ratioAtMost( 1 ),
		];
	}
	yield [ 'Morph, gzipped bytes', bytes, ratioAtMost( 1 ) ];
}
