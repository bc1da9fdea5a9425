import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { fromRoot, root } from '../lib/paths.mjs';
import { extractStrings } from './extract-strings.js';

// WordPress finds a script's translations by its built path, so that is the reference.
const SCRIPTS = {
	'build/editor/index.js': [ 'blocks/index.ts', 'blocks/*/index.{ts,tsx}' ],
	'build/editor/settings.js': [ 'editor-ui/settings/index.tsx' ],
};

const read = ( file ) => readFileSync( fromRoot( file ), 'utf8' );
const find = ( patterns ) =>
	glob.sync( patterns, { cwd: root, ignore: [ 'plugin/build' ] } ).sort();

const pluginHeader = ( name ) =>
	read( 'plugin/letterplay.php' ).match(
		new RegExp( `\\* ${ name }: +(.+)` )
	)[ 1 ];

async function scriptStrings( entries ) {
	const { metafile } = await build( {
		absWorkingDir: root,
		entryPoints: find( entries ),
		outdir: 'unused',
		bundle: true,
		packages: 'external',
		loader: { '.scss': 'empty' },
		metafile: true,
		write: false,
		logLevel: 'error',
	} );
	return Object.keys( metafile.inputs )
		.filter( ( file ) => /\.tsx?$/.test( file ) )
		.sort()
		.flatMap( ( file ) => extractStrings( read( file ), false ) );
}

function blockStrings(
	{ title, description, keywords = [], styles = [], variations = [] },
	kind = 'block'
) {
	return [
		{ text: title, context: `${ kind } title` },
		{ text: description, context: `${ kind } description` },
		...keywords.map( ( text ) => ( {
			text,
			context: `${ kind } keyword`,
		} ) ),
		...styles.map( ( { label } ) => ( {
			text: label,
			context: 'block style label',
		} ) ),
		...variations.flatMap( ( variation ) =>
			blockStrings( variation, 'block variation' )
		),
	].filter( ( { text } ) => text );
}

async function* stringsByFile() {
	yield [
		'letterplay.php',
		[ 'Plugin Name', 'Description', 'Author' ].map( ( name ) => ( {
			text: pluginHeader( name ),
			comment: `${ name } of the plugin`,
		} ) ),
	];
	for ( const file of find( 'plugin/**/*.php' ) ) {
		yield [
			file.replace( 'plugin/', '' ),
			extractStrings( read( file ), true ),
		];
	}
	for ( const file of find( 'blocks/*/block.json' ) ) {
		yield [ `build/${ file }`, blockStrings( JSON.parse( read( file ) ) ) ];
	}
	for ( const [ file, entries ] of Object.entries( SCRIPTS ) ) {
		yield [ file, await scriptStrings( entries ) ];
	}
}

function format( uses ) {
	const { text, context } = uses[ 0 ];
	const plural = uses.find( ( use ) => use.plural )?.plural;
	const notes = ( mark, key ) =>
		[ ...new Set( uses.map( ( use ) => use[ key ] ) ) ]
			.filter( Boolean )
			.map( ( note ) => `${ mark } ${ note }` );
	return [
		...notes( '#.', 'comment' ),
		...notes( '#:', 'file' ),
		...( context ? [ `msgctxt ${ JSON.stringify( context ) }` ] : [] ),
		`msgid ${ JSON.stringify( text ) }`,
		...( plural
			? [
					`msgid_plural ${ JSON.stringify( plural ) }`,
					'msgstr[0] ""',
					'msgstr[1] ""',
				]
			: [ 'msgstr ""' ] ),
	].join( '\n' );
}

/** The translation template. It has no date or line numbers, so it changes only with the text. */
export async function pot() {
	const messages = new Map();
	for await ( const [ file, strings ] of stringsByFile() ) {
		for ( const string of strings ) {
			const key = `${ string.context }\u0004${ string.text }`;
			messages.set( key, [
				...( messages.get( key ) ?? [] ),
				{ ...string, file },
			] );
		}
	}
	const header = String.raw`# Written by "npm run generate". It has the same licence as Letterplay.
msgid ""
msgstr ""
"Project-Id-Version: Letterplay ${ pluginHeader( 'Version' ) }\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"X-Domain: letterplay\n"`;
	return (
		[ header, ...[ ...messages.values() ].map( format ) ].join( '\n\n' ) +
		'\n'
	);
}
