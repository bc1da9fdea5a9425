import { windowOf } from '../environment/window';
import type { Feature } from './types';

/** For fewer elements than this, parsing the keyframes costs too little to matter. */
const MANY = 32;

/** Copies an effect where many elements in a row have the same keyframes, which is quicker than parsing them for each. */
export const shareKeyframes: Feature = ( player ) => {
	const { launch } = player;
	let last: Keyframe[] | null;
	let count = 0;
	let model: KeyframeEffect;
	player.launch = ( element, frames, timing ) => {
		const view = windowOf( element );
		count = frames === last ? count + 1 : 0;
		last = frames;
		if ( count < MANY ) {
			const animation = launch( element, frames, timing );
			model = animation.effect as KeyframeEffect;
			return animation;
		}
		const effect = new view.KeyframeEffect( model );
		const animation = new view.Animation( effect );
		effect.target = element;
		effect.updateTiming( timing );
		animation.play();
		return animation;
	};
};
