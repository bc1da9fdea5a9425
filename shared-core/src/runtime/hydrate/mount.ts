import { onAbort } from '../../environment/listen';
import { allPartNamesOf } from '../../schema/part-names';
import type { Rendered } from '../../schema/resolve';
import { visitorContext, type Context } from '../context';
import { createPlayers } from '../layers';
import type { PartSource } from '../parts';
import { openGate } from './gate';
import { createPacer } from './pacing';
import { localNeedsOf } from './surroundings';
import { firstPaint, unseenSubjects } from './unseen';
import { watchElements } from './watch';

/** Plays one element's layers, once their parts are here. If a script fails, it is left as it is. */
async function mount(
	host: HTMLElement,
	shownAt: number,
	context: Context,
	removal: AbortController
): Promise< void > {
	const { layers, spills }: Rendered = JSON.parse(
		host.dataset.letterplay as string
	);
	const localNeeds = layers.length > 0 ? localNeedsOf( host, spills ) : [];
	layers.forEach( ( { needs } ) => needs.push( ...localNeeds ) );
	const names = layers.flatMap( allPartNamesOf );
	const missing = () => names.filter( ( name ) => ! context.parts[ name ] );
	await Promise.all( missing().map( context.load ) );
	if ( removal.signal.aborted || missing().length > 0 ) {
		return;
	}

	const players = createPlayers( [ host ], layers, context );
	onAbort( removal.signal, () =>
		players.forEach( ( player ) => player.destroy() )
	);
	const unseen = players.map( ( player ) =>
		unseenSubjects( player, shownAt )
	);
	// Lets every other block read styles before this one writes any.
	await Promise.resolve();
	if ( ! removal.signal.aborted ) {
		players.forEach( ( player, index ) => player.arm( unseen[ index ] ) );
	}
}

/** Plays the elements that the server marked, now and as they are added. Returns the function that stops it all. */
export function mountAll(
	root: Document | Element,
	source: PartSource
): () => void {
	const context = { ...visitorContext( source ), shieldsText: true };
	const takeTurn = createPacer();
	let paintedAt = firstPaint();

	const stopWatching = watchElements( root, 'data-letterplay', ( host ) => {
		const shownAt = paintedAt ?? performance.now();
		const removal = new AbortController();
		takeTurn()
			.then( () => mount( host, shownAt, context, removal ) )
			.catch( ( error ) => {
				removal.abort();
				reportError( error );
			} )
			.then( () => openGate( host ) );
		return () => removal.abort();
	} );
	// Elements that are added from now on are seen here before they are painted.
	paintedAt = undefined;
	return stopWatching;
}
