/*
 * Scores the typography cases in each browser engine.
 *
 *   node tests/engines/typography.mjs [ENGINE…] [--smoke] [--mask] [--library] [--only REGEXP] [--shard 1/4] [--shots FOLDER]
 *
 * It tries the built scripts, or with --library the source of `splitText`.
 * Fails on any run that is not true, unless known-limits.json lists it as no better.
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
		library: { type: 'boolean' },
		shard: { type: 'string', default: '1/1' },
		only: { type: 'string' },
		shots: { type: 'string' },
	},
} );
const chosen = flags.smoke ? SMOKE : RegExp( flags.only ?? '' );
const [ shard, shards ] = flags.shard.split( '/' ).map( Number );
const sets = { common: readJson( '../browser/split/cases/common.json' ), hard };
const knownLimits = readJson( './known-limits.json' );

/** The list has `stepped-up`, or the fault with its measured figure, which may only fall. */
function isKnown( engine, { run, verdict, fault, figure = 0 } ) {
	const known = knownLimits[ engine ]?.[ run ];
	if ( verdict === 'stepped-up' ) {
		return known === verdict;
	}
	return (
		!! known?.endsWith( fault ) && figure <= ( parseFloat( known ) || 0 )
	);
}

function report( engine, result ) {
	const { run, verdict, fault = verdict, figure = '' } = result;
	if ( verdict !== 'true' ) {
		const known = isKnown( engine, result );
		console.log(
			`${ engine }: ${ run }: ${ figure }${ fault }${ known ? ' (known limit)' : '' }`
		);
		process.exitCode ||= known ? 0 : 1;
	} else if ( knownLimits[ engine ]?.[ run ] ) {
		console.log(
			`${ engine }: ${ run } is true now: take it off known-limits.json`
		);
	}
}

async function score( engine, page ) {
	const onShot = ( name, png ) => {
		mkdirSync( flags.shots, { recursive: true } );
		writeFileSync( `${ flags.shots }/${ engine }.${ name }.png`, png );
	};
	await page.goto( 'data:text/html,<!doctype html><body>' );
	await fidelity.loadSplitter( page, flags.library ? 'library' : 'site' );
	for ( const [ set, all ] of Object.entries( sets ) ) {
		const cases = all.filter(
			( { name }, index ) =>
				chosen.test( name ) && index % shards === shard - 1
		);
		const tally = { true: 0, 'stepped-up': 0, wrong: 0 };
		for ( const testCase of cases ) {
			const results = await fidelity.checkCase( page, testCase, {
				mask: flags.mask,
				onShot: flags.shots && onShot,
			} );
			for ( const result of results ) {
				tally[ result.verdict ]++;
				report( engine, result );
			}
		}
		if ( cases.length > 0 ) {
			const counts = Object.entries( tally ).map(
				( [ verdict, count ] ) => `${ count } ${ verdict }`
			);
			console.log(
				`${ engine }, ${ set } runs: ${ counts.join( ', ' ) }`
			);
		}
	}
}

for ( const engine of positionals.length > 0
	? positionals
	: [ 'firefox', 'webkit' ] ) {
	const page = await openEngine( engine, fidelity.VIEWPORT );
	try {
		await score( engine, page );
	} finally {
		await page.close();
	}
}
