import type { Player, Run } from '../../timeline/roles/player';
import { effectOf } from '../share';

/** Plays the layer's effect on one element alone, until the function that it gives is called. */
export function playWhileHeld(
	player: Player,
	subject: HTMLElement,
	element: HTMLElement
): ( () => void ) | undefined {
	const { form, duration } = player.layer;
	// An entrance or an exit would hide what is being dragged.
	if ( ( form !== 'state' && form !== 'loop' ) || player.isStill() ) {
		return undefined;
	}
	let isHeld = true;
	const onFinish = ( run: Run ) => isHeld || run.clear();
	const run = player.draw( [ subject ], { onFinish } );
	const { animations, steerListeners } = run.tracks;
	for ( const effect of animations.map( effectOf ) ) {
		effect.updateTiming( {
			delay: 0,
			duration,
			easing: 'linear',
			iterations: form === 'loop' ? Infinity : 1,
		} );
		if ( ! element.contains( effect.target ) ) {
			effect.target = null;
		}
	}
	return () => {
		isHeld = false;
		for ( const animation of animations ) {
			if ( form === 'loop' ) {
				const { currentIteration } =
					effectOf( animation ).getComputedTiming();
				effectOf( animation ).updateTiming( {
					iterations: ( currentIteration ?? 0 ) + 1,
				} );
			} else {
				animation.playbackRate = -1;
			}
		}
		steerListeners.forEach( ( listener ) => listener() );
	};
}
