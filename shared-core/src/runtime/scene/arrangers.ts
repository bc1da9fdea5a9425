import type { Arrangers } from './arrangement';
import { horizontal } from './horizontal';
import { stack } from './stack';
import { steps } from './steps';

export const arrangers: Arrangers = {
	'scene-horizontal': horizontal,
	'scene-steps': steps,
	'scene-stack': stack,
};
