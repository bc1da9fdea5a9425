import type { Features } from '../engine/types';
import { drag } from '../triggers/drag';
import { gesture } from '../triggers/gesture';
import { replay } from '../triggers/replay';
import { scroll } from '../triggers/scroll';
import { sequence } from '../triggers/sequence';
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
