const { join } = require( 'node:path' );
const { test, expect } = require( '@playwright/test' );
const { ESLint } = require( 'eslint' );

// A file, what it imports, and whether it may.
const CASES = [
	[ 'shared-core/src/a.ts', 'motion/mini', true ],
	[ 'shared-core/src/a.ts', 'react', false ],
	[ 'shared-core/src/a.ts', '@wordpress/i18n', false ],
	[ 'shared-core/src/a.ts', '../../editor-ui/effect-labels', false ],
	[ 'shared-core/src/react/a.ts', 'react', true ],
	[ 'editor-ui/a.ts', '../shared-core/src/index', true ],
	[ 'editor-ui/a.ts', '../blocks/index', false ],
	[ 'editor-ui/a.ts', 'lenis', false ],
	[ 'blocks/a.ts', '../editor-ui/effect-labels', true ],
	[ 'blocks/a.ts', '../tests/support/bundle', false ],
];

test( 'lint enforces the direction of imports', async () => {
	const eslint = new ESLint( { cwd: join( __dirname, '../..' ) } );
	for ( const [ filePath, specifier, isAllowed ] of CASES ) {
		const [ { messages } ] = await eslint.lintText( `import '${ specifier }';\n`, { filePath } );
		expect
			.soft( messages.map( ( { ruleId } ) => ruleId ), `${ filePath } imports ${ specifier }` )
			.toEqual( isAllowed ? [] : [ expect.stringContaining( 'no-restricted' ) ] );
	}
} );
