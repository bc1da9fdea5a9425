// Usage: node bin/lint.mjs [--fix] [--no-types] [file or folder…]
import { parseArgs } from 'node:util';
import { main, run, succeeds } from './lib/run.mjs';
import { sourceFiles } from './lib/source-files.mjs';
import { runSteps } from './lib/steps.mjs';
import { checkDeadExports } from './lib/dead-exports.mjs';

await main( async () => {
	const { values, positionals } = parseArgs( {
		allowPositionals: true,
		options: { fix: { type: 'boolean' }, 'no-types': { type: 'boolean' } },
	} );
	const fix = values.fix ? [ '--fix' ] : [];
	const tool =
		( command, ...args ) =>
		( files ) =>
			run( command, [ ...args, ...files ] );

	const styleChecks = [
		[
			'ESLint',
			/\.(m?js|tsx?)$/,
			tool( 'eslint', '--max-warnings=0', ...fix ),
		],
		[ 'Stylelint', /\.s?css$/, tool( 'stylelint', ...fix ) ],
		[
			'Prettier',
			/^(?!tests\/fixtures\/).*\.(m?js|tsx?|json)$/,
			tool(
				'prettier',
				'--log-level=warn',
				values.fix ? '--write' : '--check'
			),
		],
		[ 'Dead exports', /(?<!\.d)\.(mjs|tsx?)$/, checkDeadExports ],
		[
			'PHPCS',
			/\.php$/,
			( files ) => {
				// Its exit code is not 0 when it has fixed something.
				if ( values.fix ) {
					succeeds( 'vendor/bin/phpcbf', files );
				}
				run( 'vendor/bin/phpcs', files );
			},
		],
	];
	// These read the whole project, whichever files were named.
	const typeChecks = [
		[ 'TypeScript', /\.tsx?$/, () => run( 'tsc' ) ],
		[
			'PHPStan',
			/^plugin\/.*\.php$/,
			() =>
				run( 'vendor/bin/phpstan', [
					'--no-progress',
					'--memory-limit=2G',
					'--error-format=raw',
				] ),
		],
	];

	const files = sourceFiles( positionals );
	await runSteps(
		[
			...styleChecks,
			...( values[ 'no-types' ] ? [] : typeChecks ),
		].flatMap( ( [ name, pattern, check ] ) => {
			const matching = files.filter( ( file ) => pattern.test( file ) );
			return matching.length ? [ [ name, () => check( matching ) ] ] : [];
		} )
	);
} );
