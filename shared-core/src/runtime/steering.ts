import { followPosition } from '../timeline/follow';
import { hold, toggle } from './responses';
import { scrub } from './scrubber';

/** How a layer answers the visitor. A page whose layers all play by themselves does without it. */
export const steering = { hold, toggle, scrub, followPosition };
