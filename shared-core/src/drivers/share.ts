/** For drivers that set how far an effect has played, as a share of the way from rest. */
import type { Form } from '../schema/effect';

export const effectOf = ( animation: Animation ) =>
	animation.effect as KeyframeEffect;

/** Takes away a track's own pace: its waits, and the easing of its steps. */
export function unpace( animation: Animation ): void {
	const effect = effectOf( animation );
	effect.setKeyframes(
		effect
			.getKeyframes()
			.map( ( frame ) => ( { ...frame, easing: 'linear' } ) )
	);
	effect.updateTiming( { delay: 0, endDelay: 0, duration: 0, fill: 'both' } );
}

/** An entrance is played backwards and only halfway, so that it hides nothing. A loop is back at rest by its end. */
export function progressAt( share: number, form: Form ): number {
	if ( form === 'entrance' ) {
		return 1 - share / 2;
	}
	return form === 'loop' ? share / 2 : share;
}
