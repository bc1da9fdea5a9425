import type { Features } from '../engine/types';
import { drag } from '../triggers/drag';
import { gesture } from '../triggers/gesture';
import { replay } from '../triggers/replay';
import { scroll } from '../triggers/scroll';
import { sequence } from '../triggers/sequence';
import { playback } from './playback';

export const allFeatures: Features = {
	...playback,
	drag,
	gesture,
	replay,
	scroll,
	sequence,
};
