import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import type { Player, Watcher } from '../../timeline/roles/player';
import type { Timing } from '../../timeline/tracks';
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

/** The visitor's movement retimes its tracks, so it has no start or end to rest at. */
const followsHand = ( { traits, layer }: Player ) =>
	traits.isSteered || layer.trigger === 'drag';

/** Holds from the moment that the clock ends. */
const afterEnd = ( clock: AnimationEffect ): Timing => ( {
	...clock.getTiming(),
	duration: Number( clock.getTiming().duration ),
	easing: 'step-end',
} );

/** Holds until the clock starts. With no duration, it costs nothing while that plays. */
function duringDelay( clock: AnimationEffect ): Timing {
	const { delay = 0, endTime } = clock.getComputedTiming();
	const rest = Number( endTime ) - delay;
	return { delay, endDelay: isFinite( rest ) ? rest : 0, fill: 'backwards' };
}

/** Lets clicks go to what is beneath while there is nothing to see. As tracks, that follows every seek and turn. */
const watch: Watcher = ( player ) => {
	const { layer, traits } = player;
	const { form, delay } = layer;
	if ( isHeldAway( layer ) || ( form !== 'exit' && followsHand( player ) ) ) {
		return;
	}
	const waitsUnseen =
		form !== 'exit' &&
		delay > 0 &&
		traits.plays !== 'by-position' &&
		isEmptyBoxAt( layer, 0 );
	const endsUnseen = form !== 'entrance' && isEmptyBoxAt( layer, -1 );
	if ( ! waitsUnseen && ! endsUnseen ) {
		return;
	}
	player.on( 'draw', ( run ) => {
		const clock = run.tracks.clock?.effect as AnimationEffect;
		for ( const taker of run.subjects.flatMap( clickTakersOf ) ) {
			if ( waitsUnseen ) {
				run.add(
					taker,
					{ pointerEvents: [ 'none', 'none' ] },
					duringDelay( clock )
				);
			}
			if ( endsUnseen ) {
				run.add(
					taker,
					[ { pointerEvents: 'none' } ],
					afterEnd( clock )
				);
			}
		}
	} );
};

export const gone = { watch };
