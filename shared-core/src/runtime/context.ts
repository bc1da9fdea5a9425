import { mayMove } from '../environment/stillness';
import type { Player, Watcher } from '../timeline/roles/player';
import type { PartSource } from './parts';
import { guardContent } from './watchers/guard';
import { showIfRushed } from './watchers/rush';

/** What a player needs to know of the place it plays in. */
export interface Context extends PartSource {
	/** Every live player that a sequence may wait for. */
	peers: Set< Player >;
	isStill: ( player: Player ) => boolean;
	/** What listens to every player. */
	watchers: Watcher[];
	/** Where split text is drawn, if not with its element. */
	mount?: HTMLElement;
	/**
	 * Whether split text is drawn in a shadow root, out of other scripts' sight.
	 * Code that is handed the pieces, and an export, need them in the open.
	 */
	shieldsText?: boolean;
}

const peers = new Set< Player >();

/** The context of everything that plays for a visitor. */
export const visitorContext = ( source: PartSource ): Context => ( {
	...source,
	peers,
	isStill: ( { host, layer } ) =>
		! mayMove( host ) || !! source.parts.screens?.( layer.offOn ),
	watchers: [ guardContent, showIfRushed ],
} );
