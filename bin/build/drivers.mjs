import { importSource } from '../lib/import-source.mjs';
import { fromRoot } from '../lib/paths.mjs';

/** The drivers that the table of triggers names. Each is the default export of its file in `drivers/`. */
export async function driverNames() {
	const { triggers } = await importSource(
		fromRoot( 'shared-core/src/schema/triggers.ts' )
	);
	const names = Object.values( triggers ).map( ( { driver } ) => driver );
	return [ ...new Set( names ) ].sort();
}

/** The source of the script that brings one driver to a page. */
export const driverEntry = ( name ) => `
	import driver from '../drivers/${ name }';
	import { provide } from '../runtime/loader';
	provide( '${ name }', driver );`;

export const DRIVER_TABLE = 'shared-core/src/drivers/all.ts';

const camelCase = ( name ) =>
	name.replace( /-(\w)/g, ( _, letter ) => letter.toUpperCase() );

/** The source of the table from which the library and the editor take their drivers. */
export async function driverTable() {
	const names = await driverNames();
	const row = ( name ) =>
		name.includes( '-' ) ? `'${ name }': ${ camelCase( name ) }` : name;
	return [
		'// The build writes this from schema/triggers.ts.',
		"import type { Driver } from '../timeline/roles/driver';",
		"import type { Player } from '../timeline/roles/player';",
		...names.map(
			( name ) => `import ${ camelCase( name ) } from './${ name }';`
		),
		'',
		'export const drivers = {',
		...names.map( ( name ) => `\t${ row( name ) },` ),
		'} satisfies Record< string, Driver< Player > >;',
		'',
	].join( '\n' );
}
