import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { table } from '../../bin/lib/table.mjs';
import { startSite } from '../../bin/wordpress/site.mjs';
import { launchOptions } from '../support/chromium.js';
import { OTHER, startOtherSite } from './other-checkout.mjs';
import { ROWS } from './rows.mjs';

const format = ( value ) =>
	value.toLocaleString(
		'en',
		value >= 100
			? { maximumFractionDigits: 0 }
			: { maximumSignificantDigits: 3 }
	);

function cells( [ measure, { Letterplay: ours, ...others }, target ] ) {
	const best = Math.min(
		...Object.values( { ...others, [ OTHER ]: Infinity } )
	);
	return [
		measure,
		format( ours ),
		Object.entries( others )
			.sort( ( a, b ) => a[ 1 ] - b[ 1 ] )
			.map( ( [ name, value ] ) => `${ name } ${ format( value ) }` )
			.join( '; ' ),
		best > 0 && best < Infinity ? ( ours / best ).toFixed( 2 ) : '',
		target
			? `${ target.label }: ${ target.isMet( ours, best ) ? 'met' : '**missed**' }`
			: '',
	];
}

function rowsNamed( word ) {
	const names = Object.keys( ROWS );
	const found = names.filter(
		( name ) => name === word || name.startsWith( `${ word }-` )
	);
	if ( ! found.length ) {
		throw new Error(
			`There is no row "${ word }". The rows are: ${ names.join( ', ' ) }.`
		);
	}
	return found;
}

/** Runs the rows named, or all of them, and prints one table. */
export async function compare( words, rounds, beside ) {
	const names = words.length
		? words.flatMap( rowsNamed )
		: Object.keys( ROWS );
	const browser = await chromium.launch( launchOptions );
	let started;
	const site = async () => ( started ??= await startSite() );
	let other;
	const otherSite =
		beside && ( async () => ( other ??= await startOtherSite( beside ) ) );
	const rows = [];
	try {
		for ( const name of names ) {
			console.log( `Measuring ${ name }` );
			for await ( const result of ROWS[ name ]( {
				browser,
				site,
				otherSite,
				beside,
				rounds,
			} ) ) {
				rows.push( cells( result ) );
			}
		}
	} finally {
		const wordPress = started ? `, WordPress ${ started.version }` : '';
		console.log(
			`\nChromium ${ browser.version() }${ wordPress }, ${ cpus().length } cores of ${ cpus()[ 0 ].model }\n`
		);
		console.log(
			table(
				[
					'Measure',
					'Letterplay',
					'Others',
					'Ratio to the best',
					'Target',
				],
				rows
			)
		);
		await started?.stop();
		await other?.stop();
		await browser.close();
	}
}
