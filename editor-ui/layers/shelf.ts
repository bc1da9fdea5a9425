import type { Stored } from '../stored/record';
import { applies } from './applies';
import { viewOf, type OptionName } from './view';

/** A layer, and the options that it lost when their controls went. They are never saved. */
interface Shelved {
	layer: Stored;
	shelf: Stored;
}

/** Gives options back once they apply again, so that trying each trigger in turn loses nothing. */
export function reshelve( before: Shelved, edited: Stored ): Shelved {
	const after = viewOf( edited );
	const lost = ( Object.keys( viewOf( before.layer ).own ) as OptionName[] )
		.filter(
			( name ) => ! ( name in edited ) && ! applies[ name ]( after )
		)
		// The block that it named loses its id with its last follower.
		.filter( ( name ) => name !== 'source' )
		.map( ( name ) => [ name, before.layer[ name ] ] );
	const shelf: Stored = { ...before.shelf, ...Object.fromEntries( lost ) };
	const whole = viewOf( { ...shelf, ...edited } );
	const layer = { ...edited };
	for ( const name of Object.keys( shelf ) as OptionName[] ) {
		if ( applies[ name ]( whole ) ) {
			layer[ name ] ??= shelf[ name ];
			delete shelf[ name ];
		}
	}
	return { layer, shelf };
}

/** A shelf belongs to one version of one layer, so a paste or a preset brings none. */
const shelves = new WeakMap< Stored, Stored >();

/** The edited layer, with the options that it had lost and that apply again. */
export function withShelved( stored: Stored, edited: Stored ): Stored {
	const { layer, shelf } = reshelve(
		{ layer: stored, shelf: shelves.get( stored ) ?? {} },
		edited
	);
	shelves.set( layer, shelf );
	return layer;
}
