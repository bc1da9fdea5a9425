import { watchScrollVelocity } from '../environment/scroll-velocity';
import { watchSight } from '../environment/sight';
import type { Layer } from '../schema/resolve';
import type { Player } from '../timeline/roles/player';
import { effectOf, progressAt, unpace } from './share';
import { steeredRun } from './steered-run';

/** Pixels a second at which it has gone three quarters of the way. */
const BRISK = 1800;

const TWO_SIDED = /^(at|[xy](Percent)?|rotate[XY]?|skew[XY])$/;

/** Moves and turns can go the other way for scrolling up. A fade has no other way, and a picture would uncover its frame. */
export const hasTwoSides = ( { form, keyframes, unit }: Layer ): boolean =>
	form === 'state' &&
	unit !== 'media' &&
	keyframes.flatMap( Object.keys ).every( ( key ) => TWO_SIDED.test( key ) );

/** The faster the page scrolls, the further the effect has played. */
export default function speed( player: Player, signal: AbortSignal ): void {
	const { host, layer } = player;
	const isSigned = hasTwoSides( layer );
	const inSight = new Set< Element >();

	function show( subject: HTMLElement, share: number ) {
		let run = player.runOf( subject );
		if ( share === 0 || ! inSight.has( subject ) ) {
			if ( run ) {
				run.clear();
				player.emit( 'hold', { subject, isHeld: false } );
				player.announce( 'end' );
			}
			return;
		}
		if ( ! run && ! player.isStill() ) {
			run = steeredRun( player, subject );
			run?.tracks.animations.forEach( unpace );
			player.emit( 'hold', { subject, isHeld: true } );
		}
		// Unlike a time, an easing can go below 0.
		const progress = progressAt( share, layer.form );
		run?.tracks.animations.forEach( ( animation ) =>
			effectOf( animation ).updateTiming( {
				easing: `linear(${ progress },${ progress })`,
			} )
		);
	}

	const lookAt = watchSight(
		host,
		'25%',
		( subject, isInSight ) =>
			isInSight ? inSight.add( subject ) : inSight.delete( subject ),
		signal
	);
	player.subjects.forEach( lookAt );
	watchScrollVelocity(
		host,
		( velocity ) => {
			const share = Math.tanh( velocity / BRISK );
			player.subjects.forEach( ( subject ) =>
				show( subject, isSigned ? share : Math.abs( share ) )
			);
		},
		signal
	);
}
