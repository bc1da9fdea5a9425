import { Blob } from 'node:buffer';
import { TextDecoder } from 'node:util';
import sample from '../../tests/fixtures/preset-export.json';
import withStyles from '../../tests/fixtures/style-export.json';
import { readPresetFile, writePresetFile } from './preset-file';

// jsdom has none.
globalThis.TextDecoder = TextDecoder;

const text = JSON.stringify( sample, null, '\t' );
const readAll = ( content ) => readPresetFile( new Blob( [ content ] ) );
const read = async ( content ) => ( await readAll( content ) ).presets;
const edited = ( changes ) => JSON.stringify( { ...sample, ...changes } );
const withOptions = ( options ) =>
	edited( { presets: [ { name: 'Mine', animations: [ options ] } ] } );
const utf16 = ( content ) => Buffer.from( content, 'utf16le' );

it.each( [
	[ 'as exported', text ],
	[ 'with a byte-order mark', '\uFEFF' + text ],
	[ 'with Windows line ends', text.replaceAll( '\n', '\r\n' ) ],
	[ 'in UTF-16', utf16( '\uFEFF' + text ) ],
	[ 'in big-endian UTF-16', utf16( '\uFEFF' + text ).swap16() ],
	[ 'in UTF-16 with no mark', utf16( text ) ],
	[ 'in big-endian UTF-16 with no mark', utf16( text ).swap16() ],
] )( 'reads a file %s', async ( _, content ) => {
	expect( await read( content ) ).toEqual( sample.presets );
} );

it.each( [
	[ 'larger than 1 MB', text.padEnd( 1024 * 1024 + 1 ) ],
	[ 'is empty', ' \n' ],
	[ 'not valid JSON', text.slice( 0, -20 ) ],
	[ 'Save it as UTF-8', Buffer.from( text, 'latin1' ) ],
	[ 'not an export', 'null' ],
	[ 'not an export', edited( { format: 'other' } ) ],
	[ 'newer version', edited( { version: 2 } ) ],
	[ 'no presets', edited( { presets: [] } ) ],
	[ 'number 2 lacks', edited( { presets: [ sample.presets[ 0 ], 7 ] } ) ],
	[ 'must be lists', edited( { styles: {} } ) ],
	[ 'Style number 1 lacks', edited( { styles: [ { name: 'A' } ] } ) ],
	[
		'Rule 1 of the style “A”',
		edited( {
			styles: [
				{ name: 'A', rules: [ { animations: [ { delay: -1 } ] } ] },
			],
		} ),
	],
	[ '“duration”', withOptions( { duration: '800' } ) ],
	[ '“keyframes”', withOptions( { keyframes: [ {}, { opacity: 2 } ] } ) ],
	[ '“offOn”', withOptions( { offOn: [ 'phone', 'watch' ] } ) ],
] )( 'refuses with a message that says %s', async ( cause, content ) => {
	await expect( read( content ) ).rejects.toThrow( cause );
} );

it( 'exports all but deleted presets, with the options that it does not know', async () => {
	const kept = { id: 'a', name: 'A', animations: [ { future: 1 } ] };
	const file = writePresetFile( [
		{ ...kept, deleted: false },
		{ ...kept, id: 'b', deleted: true },
	] );
	expect( await read( file ) ).toEqual( [ kept ] );
} );

it( 'carries styles, with presets or without', async () => {
	const { presets, styles } = withStyles;
	expect( JSON.parse( writePresetFile( presets, styles ) ) ).toEqual(
		withStyles
	);
	expect( await readAll( writePresetFile( [], styles ) ) ).toEqual( {
		presets: [],
		styles,
	} );
} );
