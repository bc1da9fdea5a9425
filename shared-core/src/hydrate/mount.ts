import { FAINT } from '../engine/hold';
import { addPlayers } from '../engine/layers';
import { guardContent, page } from '../engine/page';
import type { Features, Player, Stop } from '../engine/types';
import type { Rendered } from '../options/resolve';
import { watchElements } from './watch';

/** The server's class that hides an entrance, by a CSS animation that runs out. */
const GATE = 'letterplay-wait';
/** Content that was on screen for less than this, in milliseconds, was not yet read. */
const GLIMPSE = 400;

const isOnOrAboveScreen = ( element: Element ) =>
	element.checkVisibility?.() !== false &&
	element.getBoundingClientRect().top < innerHeight;

/** Plays the elements that the server marked. `load` resolves once a feature is in `features`. */
export function mountAll(
	root: Document | Element,
	features: Features,
	load?: ( name: string ) => Promise< unknown >
): Stop {
	let paintedAt: number | undefined =
		performance.getEntriesByType( 'paint' )[ 0 ]?.startTime;

	const stopWatching = watchElements( root, 'data-letterplay', ( host ) => {
		const shownAt = paintedAt ?? performance.now();
		const players: Player[] = [];
		let isRemoved = false;
		const stop = () => {
			isRemoved = true;
			players.forEach( ( player ) => player.destroy() );
		};
		const mount = async () => {
			const { id, layers } = JSON.parse(
				host.dataset.letterplay ?? ''
			) as Rendered;
			await Promise.all(
				layers.flatMap( ( layer ) =>
					layer.needs.map( ( name ) => load?.( name ) )
				)
			);
			if ( isRemoved ) {
				return;
			}
			const wasShown =
				performance.now() - shownAt > GLIMPSE &&
				+getComputedStyle( host ).opacity > 2 * FAINT;
			const isAnchor = host.matches( ':target,:has(:target)' );
			const unseen = addPlayers(
				players,
				[ host ],
				layers,
				features,
				page
			).map( ( { layer, subjects } ) =>
				subjects.filter(
					( subject ) =>
						layer.form !== 'entrance' ||
						! (
							isAnchor ||
							( wasShown && isOnOrAboveScreen( subject ) )
						)
				)
			);
			// Lets every other block read styles before this one writes any.
			await 0;
			players.forEach( ( player, index ) => {
				if ( ! isRemoved ) {
					player.id = id;
					guardContent( player );
					player.wait( unseen[ index ] );
					player.arm();
				}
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
