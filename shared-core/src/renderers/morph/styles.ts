import type { Style } from './plan/plan';
import { scramble } from './plan/scramble';
import { travel } from './plan/travel';
import { typewriter } from './plan/typewriter';
import type { Settings } from '../../schema/resolve-morph';

export type Styles = Record< Settings[ 'style' ], Style >;

export const allStyles: Styles = {
	morph: travel,
	roll: travel,
	crossfade: travel,
	typewriter,
	scramble,
};
