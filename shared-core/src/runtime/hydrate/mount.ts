import { addPlayers } from '../layers';
import { guardContent, page } from '../page';
import type { Features, Player, Stop } from '../types';
import type { Rendered } from '../../schema/resolve';
import { firstPaint, GATE, unseenSubjects } from './unseen';
import { watchElements } from './watch';

/** How many elements are mounted without a break, so that a long page makes no long task. */
const PER_TASK = 10;

/**
 * After each break the whole page may be laid out again. So past this many
 * elements the breaks come further apart, or their cost would grow with the square.
 */
const LONG_PAGE = 200;

/** Plays the elements that the server marked. `load` resolves once a feature is in `features`. */
export function mountAll(
	root: Document | Element,
	features: Features,
	load?: ( name: string ) => Promise< unknown >
): Stop {
	let paintedAt = firstPaint();
	let queued = 0;
	let turn: Promise< unknown >;

	const stopWatching = watchElements( root, 'data-letterplay', ( host ) => {
		const shownAt = paintedAt ?? performance.now();
		const players: Player[] = [];
		let isRemoved = false;
		const stop = () => {
			isRemoved = true;
			players.splice( 0 ).forEach( ( player ) => player.destroy() );
		};
		const mount = async () => {
			if (
				! ( ++queued % ( PER_TASK * Math.ceil( queued / LONG_PAGE ) ) )
			) {
				turn = new Promise( ( resolve ) => setTimeout( resolve ) );
			}
			await turn;
			queued = 0;
			const { layers } = JSON.parse(
				host.dataset.letterplay as string
			) as Rendered;
			await Promise.all(
				layers.flatMap( ( layer ) =>
					layer.needs.map( ( name ) => load?.( name ) )
				)
			);

			if ( isRemoved ) {
				return;
			}
			const unseen = addPlayers(
				players,
				[ host ],
				layers,
				features,
				page
			).map( ( player ) => unseenSubjects( player, shownAt ) );
			// Lets every other block read styles before this one writes any.
			await 0;
			players.forEach( ( player, index ) => {
				guardContent( player );
				player.wait( unseen[ index ] );
				player.arm();
			} );
		};
		mount()
			.catch( ( error ) => {
				stop();
				reportError( error );
			} )
			.then( () => host.classList.remove( GATE ) );
		return stop;
	} );
	// Elements that are added from now on are seen here before they are painted.
	paintedAt = undefined;
	return stopWatching;
}
