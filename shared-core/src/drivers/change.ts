import { listen, onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import { glyphsOf, type Glyph } from '../text/glyphs';
import { textsIn } from '../text/nodes';
import type { RememberingLayer } from '../timeline/roles/memory';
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

/** Keeps up with where the characters are. Gives what tells a painter of them, once they have been replaced. */
function rememberText( player: Player, signal: AbortSignal ): () => void {
	const { host } = player;
	const layer: RememberingLayer = player.layer;
	let resting: Glyph[] = [];
	const look = () => ( resting = glyphsOf( host ) );
	const resizes = new ( windowOf( host ).ResizeObserver )( look );
	resizes.observe( host );
	onAbort( signal, () => resizes.disconnect() );
	listen( host.ownerDocument.fonts, 'loadingdone', look, signal );
	return () => {
		layer.memory = { before: layer.memory?.catchMoving?.() ?? resting };
		look();
	};
}

/** Plays from the start whenever a script changes the text. It does so before the next paint, so the new text never flashes. */
export default function change( player: Player, signal: AbortSignal ): void {
	const { host } = player;
	const remember = player.layer.painter
		? rememberText( player, signal )
		: undefined;
	let words = wordsOf( host );
	const edits = new ( windowOf( host ).MutationObserver )( () => {
		const before = words;
		words = wordsOf( host );
		if ( words === before ) {
			return;
		}
		remember?.();
		player.runs.forEach( ( run ) => run.clear() );
		// An entrance of the old text would go on underneath.
		player.siblings
			.filter(
				( { layer, runs } ) =>
					layer.form === 'entrance' && runs.length > 0
			)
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
