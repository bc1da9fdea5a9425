import { drivers } from '../drivers/all';
import { reshapeLayer } from '../effects/reshape';
import { springCurve } from '../schema/spring';
import { text } from '../targets/text';
import { typography } from '../text/typography';
import { watchLooks } from '../text/watch-looks';
import { stagger } from '../timeline/schedule/stagger';
import { coreParts } from './core-parts';
import { marks } from './marks';
import { paint } from './paint';
import type { Parts, PartSource } from './parts';
import { steering } from './steering';
import { overlay } from './watchers/overlay';
import { replay } from './watchers/replay';
import { rounds } from './watchers/rounds';

const parts: Parts = {
	...coreParts,
	...drivers,
	split: text,
	typography,
	looks: watchLooks,
	stagger,
	paint,
	marks,
	steering,
	shape: reshapeLayer,
	spring: springCurve,
	overlay,
	replay,
	rounds,
};

/** For the library and the editor, which load nothing on demand. */
export const allParts: PartSource = { parts, load: () => Promise.resolve() };
