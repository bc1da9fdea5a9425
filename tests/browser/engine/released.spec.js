// The library plays as release 1 did. To record a release, name its letterplay.global.js in LETTERPLAY_RECORD.
const { readFileSync, writeFileSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const { PAGE, addRecorder, optionPairs } = require( './released-cases' );
const { test, expect } = require( './stage' );

const { LETTERPLAY_RECORD: release } = process.env;
const fileOf = ( name ) =>
	join( __dirname, `../../fixtures/poses/${ name }.json` );
const recorded = ( name ) => JSON.parse( readFileSync( fileOf( name ) ) );

function record( name, results ) {
	const lines = Object.entries( results ).map( ( entry ) =>
		entry.map( ( part ) => JSON.stringify( part ) ).join( ':' )
	);
	writeFileSync( fileOf( name ), `{\n${ lines.join( ',\n' ) }\n}\n` );
}

/** Fonts differ by a fraction of a pixel between versions. */
const isNear = ( a, b ) => Math.abs( a - b ) <= 0.02 + Math.abs( b ) / 200;

function expectAsRecorded( name, results ) {
	for ( const [ key, wanted ] of Object.entries( recorded( name ) ) ) {
		const poses = results[ key ].poses.map( ( pose, moment ) =>
			pose.map( ( number, index ) => {
				const then = wanted.poses[ moment ][ index ];
				return isNear( number, then ) ? then : number;
			} )
		);
		expect.soft( { ...results[ key ], poses }, key ).toEqual( wanted );
	}
}

test.beforeEach( async ( { stage, page } ) => {
	await stage.openLibrary( PAGE );
	if ( release ) {
		await page.addScriptTag( { path: release } );
	}
	await page.evaluate( addRecorder );
	await stage.seek( 0 );
} );

test( 'every effect keeps its poses over time', async ( { page } ) => {
	const results = await page.evaluate(
		( names ) =>
			Object.fromEntries(
				( names ?? Object.keys( window.Letterplay.effects ) ).map(
					( name ) => [ name, window.recordEffect( name ) ]
				)
			),
		release ? null : Object.keys( recorded( 'effects' ) )
	);
	if ( release ) {
		record( 'effects', results );
	}
	expectAsRecorded( 'effects', results );
} );

test( 'every pair of options keeps its poses and events', async ( {
	page,
} ) => {
	const results = {};
	for ( const layers of optionPairs() ) {
		const key = JSON.stringify( layers ).replace(
			/"duration":\d+,|"/g,
			''
		);
		results[ key ] = await page.evaluate(
			( given ) => window.recordLayers( given ),
			layers
		);
	}
	if ( release ) {
		record( 'option-pairs', results );
	}
	expectAsRecorded( 'option-pairs', results );
} );
