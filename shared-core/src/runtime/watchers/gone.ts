import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import type { Watcher } from '../../timeline/roles/player';
import { isEmptyBoxAt } from '../empty-box';

/** Without its clicks it would lose the hover or the press, and flicker. */
const isHeldAway = ( { trigger, source }: Layer ) =>
	! source && ( trigger === 'hover' || trigger === 'press' );

/** An element, and those in it that set `pointer-events` for themselves. */
function clickTakersOf( subject: HTMLElement ): Element[] {
	const { getComputedStyle } = windowOf( subject );
	const trial = pin( subject, { pointerEvents: 'none' } );
	const inner = [ ...subject.querySelectorAll( '*' ) ].filter(
		( element ) => getComputedStyle( element ).pointerEvents !== 'none'
	);
	trial.cancel();
	return [ subject, ...inner ];
}

/** At the end of an exit, clicks go to what is beneath. As a track, that follows every seek and turn. */
const watch: Watcher = ( player ) => {
	if ( isHeldAway( player.layer ) || ! isEmptyBoxAt( player.layer, -1 ) ) {
		return;
	}
	player.on( 'draw', ( run ) => {
		const timing = run.tracks.clock?.effect?.getTiming();
		for ( const taker of run.subjects.flatMap( clickTakersOf ) ) {
			run.add( taker, [ { pointerEvents: 'none' } ], {
				...timing,
				duration: Number( timing?.duration ),
				easing: 'step-end',
			} );
		}
	} );
};

export const gone = { watch };
