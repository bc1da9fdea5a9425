import type { Feature } from '../runtime/types';
import { springCurve } from '../schema/spring';

/** Works out the curve of a spring that is not a preset. */
export const spring: Feature = ( { layer } ) => {
	Object.assign( layer, springCurve( layer ) );
};
