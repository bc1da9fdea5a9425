import type { Style } from './plan/style';
import { scramble } from './plan/scramble';
import { travel } from './plan/travel';
import { typewriter } from './plan/typewriter';
import type { Settings } from '../../schema/resolve-morph';

export const styles: Record< Settings[ 'style' ], Style > = {
	morph: travel,
	roll: travel,
	crossfade: travel,
	typewriter,
	scramble,
};
