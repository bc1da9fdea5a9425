import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import { textsIn } from '../text/nodes';
import type { Player } from '../timeline/roles/player';

const wordsOf = ( host: HTMLElement ) =>
	textsIn( host )
		.map( ( { data } ) => data )
		.join( '' )
		.replace( /\s+/g, ' ' )
		.trim();

function isOnScreen( host: HTMLElement ): boolean {
	const { top, bottom } = host.getBoundingClientRect();
	return bottom > 0 && top < windowOf( host ).innerHeight;
}

/** Plays from the start whenever a script changes the text. It does so before the next paint, so the new text never flashes. */
export default function change( player: Player, signal: AbortSignal ): void {
	const { host } = player;
	let words = wordsOf( host );
	const edits = new ( windowOf( host ).MutationObserver )( () => {
		const before = words;
		words = wordsOf( host );
		if ( words === before ) {
			return;
		}
		player.emit( 'change' );
		player.runs.forEach( ( run ) => run.clear() );
		// An entrance of the old text would go on underneath.
		player.siblings
			.filter( ( { layer, runs } ) => layer.form === 'entrance' && runs.length > 0 )
			.forEach( ( entrance ) => entrance.settle() );
		if ( words && isOnScreen( host ) ) {
			player.start();
		}
	} );
	edits.observe( host, {
		subtree: true,
		childList: true,
		characterData: true,
	} );
	onAbort( signal, () => edits.disconnect() );
}
