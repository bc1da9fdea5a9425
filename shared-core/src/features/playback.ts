import { paint } from './paint';
import { rounds } from './rounds';
import { shape } from './shape';
import { split } from './split';
import { spring } from './spring';
import { stagger } from './stagger';

/** The features that shape how a layer plays, as against when. */
export const playback = { paint, rounds, shape, split, spring, stagger };
