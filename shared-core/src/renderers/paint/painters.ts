import type { Painter } from '../renderer';
import { count } from './count';
import { draw } from './draw';
import { glitch } from './glitch';
import { circle, highlight, strike, underline } from './marks';
import { roll } from './roll';
import { scatter } from './scatter';
import { scramble } from './scramble';
import { shimmer } from './shimmer';
import { typewriter } from './typewriter';

/** What keyframes cannot say, by the name that an effect gives as its `painter`. */
export const painters: Record< string, Painter > = {
	circle,
	count,
	draw,
	glitch,
	highlight,
	roll,
	scatter,
	scramble,
	shimmer,
	strike,
	typewriter,
	underline,
};
