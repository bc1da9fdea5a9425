import { drivers } from '../drivers/all';
import { reshapeLayer } from '../effects/reshape';
import { isOffOn } from '../environment/screen';
import { withSurface } from '../renderers/surface';
import { withType } from '../renderers/type';
import { springCurve } from '../schema/spring';
import { children } from '../targets/children';
import { text } from '../targets/text';
import { locateByPairs } from '../text/pairs';
import { typography } from '../text/typography';
import { watchLooks } from '../text/watch-looks';
import { stagger } from '../timeline/schedule/stagger';
import { coreParts } from './core-parts';
import { marqueeParts } from './marquee/parts';
import { media } from './media';
import { styleParts } from './morph/style-parts';
import { clip } from './overflow';
import { paintParts } from './paint-parts';
import type { Parts, PartSource } from './parts';
import { arrangers } from './scene/arrangers';
import { steering } from './steering';
import { gone } from './watchers/gone';
import { backdrop } from './watchers/backdrop';
import { glare } from './watchers/glare';
import { overlay } from './watchers/overlay';
import { replay } from './watchers/replay';
import { restyle } from './watchers/restyle';
import { rounds } from './watchers/rounds';
import { spare } from './watchers/spare';

const parts: Parts = {
	...coreParts,
	...styleParts,
	...drivers,
	...arrangers,
	...marqueeParts,
	split: text,
	typography,
	looks: watchLooks,
	pairs: locateByPairs,
	stagger,
	...paintParts,
	media,
	surface: { render: withSurface },
	type: { render: withType },
	children,
	clip,
	screens: isOffOn,
	steering,
	shape: reshapeLayer,
	spring: springCurve,
	gone,
	backdrop,
	glare,
	overlay,
	restyle,
	spare,
	replay,
	rounds,
};

/** For the library and the editor, which load nothing on demand. */
export const allParts: PartSource = { parts, load: () => Promise.resolve() };
