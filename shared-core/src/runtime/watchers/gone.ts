import type { Layer } from '../../schema/resolve';
import type { Watcher } from '../../timeline/roles/player';

/** Without its clicks it would lose the hover or the press, and flicker. */
const isHeldAway = ( { trigger, source }: Layer ) =>
	! source && ( trigger === 'hover' || trigger === 'press' );

/** A box that has slid, shrunk or been clipped away takes clicks only where it still shows. */
const leavesEmptyBox = ( { keyframes, dealt = [], painter, needs }: Layer ) =>
	!! painter ||
	needs.includes( 'split' ) ||
	[ keyframes, ...dealt ].some( ( steps ) => steps.at( -1 )?.opacity === 0 );

/** At the end of an exit, clicks go to what is beneath. As a track, that follows every seek and turn. */
const watch: Watcher = ( player ) => {
	if ( isHeldAway( player.layer ) || ! leavesEmptyBox( player.layer ) ) {
		return;
	}
	player.on( 'draw', ( run ) => {
		const timing = run.tracks.clock?.effect?.getTiming();
		for ( const subject of run.subjects ) {
			run.add( subject, [ { pointerEvents: 'none' } ], {
				...timing,
				duration: Number( timing?.duration ),
				easing: 'step-end',
			} );
		}
	} );
};

export const gone = { watch };
