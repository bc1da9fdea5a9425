import { reshape } from '../effects/reshape';
import type { Feature } from '../runtime/types';

/** Applies `angle`, `intensity` and `color`. */
export const shape: Feature = ( { layer } ) => {
	layer.keyframes = reshape( layer.keyframes, layer );
	layer.dealt = layer.dealt?.map( ( steps ) => reshape( steps, layer ) );
	layer.exit &&= reshape( layer.exit, layer );
};
