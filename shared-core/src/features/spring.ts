import type { Feature } from '../engine/types';
import { springCurve } from '../timing/spring';

/** Works out the curve of a spring that is not a preset. */
export const spring: Feature = ( { layer } ) => {
	Object.assign( layer, springCurve( layer ) );
};
