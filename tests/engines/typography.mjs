/*
 * Scores the typography cases in each browser engine.
 *
 *   node tests/engines/typography.mjs [ENGINE…] [--smoke] [--mask] [--only REGEXP] [--shots FOLDER]
 *
 * Fails on any fault that known-limits.json does not list.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import hard from '../browser/split/cases/hard.js';
import fidelity from '../browser/split/fidelity.js';
import { openEngine } from './open.mjs';

const SMOKE =
	/^(kerning|ligatures|link-underline|mark-background|gradient-text|arabic|japanese)$/;

const readJson = ( path ) =>
	JSON.parse( readFileSync( new URL( path, import.meta.url ), 'utf8' ) );
const { values: flags, positionals } = parseArgs( {
	allowPositionals: true,
	options: {
		smoke: { type: 'boolean' },
		mask: { type: 'boolean' },
		only: { type: 'string' },
		shots: { type: 'string' },
	},
} );
const chosen = flags.smoke ? SMOKE : RegExp( flags.only ?? '' );
const sets = { common: readJson( '../browser/split/cases/common.json' ), hard };
const knownLimits = readJson( './known-limits.json' );

/** WebKit reports letters in whole pixels, which misplaces up to this share of the ink, and not the same share in every run. */
const WEBKIT_ROUNDING = 2.5;

function isKnown( engine, fault ) {
	const [ , percent ] = /([\d.]+)% of the ink differs/.exec( fault ) ?? [];
	return (
		knownLimits[ engine ]?.includes( fault.split( ':' )[ 0 ] ) ||
		( engine === 'webkit' && percent <= WEBKIT_ROUNDING )
	);
}

async function score( engine, page ) {
	const onShot = ( name, png ) => {
		mkdirSync( flags.shots, { recursive: true } );
		writeFileSync( `${ flags.shots }/${ engine }.${ name }.png`, png );
	};
	await page.goto( 'data:text/html,<!doctype html><body>' );
	await fidelity.loadSplitter( page );
	for ( const [ set, all ] of Object.entries( sets ) ) {
		const cases = all.filter( ( { name } ) => chosen.test( name ) );
		const runs = cases.length * fidelity.UNITS.length;
		let passed = runs;
		for ( const testCase of cases ) {
			const faults = await fidelity.checkCase( page, testCase, {
				mask: flags.mask,
				onShot: flags.shots && onShot,
			} );
			for ( const fault of faults ) {
				const known = isKnown( engine, fault );
				console.log(
					`${ engine }: ${ fault }${ known ? ' (known limit)' : '' }`
				);
				process.exitCode ||= known ? 0 : 1;
				passed--;
			}
		}
		if ( runs ) {
			console.log(
				`${ engine }: ${ passed } of ${ runs } ${ set } runs match the unsplit text`
			);
		}
	}
}

for ( const engine of positionals[ 0 ]
	? positionals
	: [ 'firefox', 'webkit' ] ) {
	const page = await openEngine( engine, fidelity.VIEWPORT );
	try {
		await score( engine, page );
	} finally {
		await page.close();
	}
}
