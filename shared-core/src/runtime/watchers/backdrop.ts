import { backdropColor } from '../../environment/backdrop-color';
import type { Watcher } from '../../timeline/roles/player';
import { addAlong } from './add-along';

/** Fades a background in with each run, in a colour that only the page can tell. */
const watch: Watcher = ( player ) =>
	player.on( 'draw', ( run ) => {
		const { color, easing } = player.layer;
		for ( const subject of run.subjects ) {
			addAlong( run, subject, [
				{ backgroundColor: '#0000', composite: 'add', easing },
				{ backgroundColor: color ?? backdropColor( subject ) },
			] );
		}
	} );

export const backdrop = { watch };
