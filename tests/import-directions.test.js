const { execFileSync } = require( 'node:child_process' );
const { join } = require( 'node:path' );

// A file, what it imports, and whether it may.
const CASES = [
	[ 'shared-core/src/a.ts', 'motion/mini', true ],
	[ 'shared-core/src/a.ts', 'react', false ],
	[ 'shared-core/src/a.ts', '@wordpress/i18n', false ],
	[ 'shared-core/src/a.ts', '../../editor-ui/effect-labels', false ],
	[ 'shared-core/src/react/a.ts', 'react', true ],
	[ 'shared-core/src/drivers/a.ts', '../timeline/timeline', true ],
	[ 'shared-core/src/drivers/a.ts', '../runtime/context', false ],
	[ 'shared-core/src/drivers/a.ts', '../targets/whole', false ],
	// That file imports only a type from this one, which is a circle all the same.
	[ 'shared-core/src/timeline/tracks.ts', './spans', false ],
	[ 'editor-ui/a.ts', '../shared-core/src/index', true ],
	[ 'editor-ui/a.ts', '../blocks/index', false ],
	[ 'editor-ui/a.ts', 'lenis', false ],
	[ 'blocks/a.ts', '../editor-ui/effect-labels', true ],
	[ 'blocks/a.ts', '../tests/support/bundle', false ],
];

// In a process of its own, as Jest cannot load ESLint's plugins.
const LINT = `
	import { ESLint } from 'eslint';
	const eslint = new ESLint();
	const rules = [];
	for ( const [ filePath, specifier ] of ${ JSON.stringify( CASES ) } ) {
		const [ { messages } ] = await eslint.lintText( "import '" + specifier + "';", { filePath } );
		rules.push( messages.map( ( { ruleId } ) => ruleId ) );
	}
	console.log( JSON.stringify( rules ) );`;

it( 'lint enforces the direction of imports', () => {
	const output = execFileSync( process.execPath, [ '--input-type=module' ], {
		cwd: join( __dirname, '..' ),
		input: LINT,
	} );

	expect( JSON.parse( output ) ).toEqual(
		CASES.map( ( [ , , isAllowed ] ) =>
			isAllowed
				? []
				: [ expect.stringMatching( /no-restricted|no-circles/ ) ]
		)
	);
} );
