import type { Features } from '../runtime/types';
import { drag } from '../drivers/drag';
import { gesture } from '../drivers/gesture';
import { replay } from '../drivers/replay';
import { scroll } from '../drivers/scroll';
import { sequence } from '../drivers/sequence';
import { overlay } from './overlay';
import { playback } from './playback';

export const allFeatures: Features = {
	...playback,
	drag,
	gesture,
	overlay,
	replay,
	scroll,
	sequence,
};
