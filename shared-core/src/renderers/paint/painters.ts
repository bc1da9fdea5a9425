import type { Painter } from '../renderer';
import { count } from './count';
import { draw } from './draw';
import { glitch } from './glitch';
import { roll } from './roll';
import { scatter } from './scatter';
import { scramble } from './scramble';
import { shimmer } from './shimmer';
import { typewriter } from './typewriter';

/** What keyframes cannot say, by the name that an effect gives as its `painter`. `schema/painter-parts.ts` lists those that are elsewhere. */
export const painters: Record< string, Painter > = {
	count,
	draw,
	glitch,
	roll,
	scatter,
	scramble,
	shimmer,
	typewriter,
};
