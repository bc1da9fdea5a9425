import { namedEasings } from './easings';
import { animationsField } from './animation';
import { PAINTER_PARTS } from './painter-parts';
import { BRIEF_DELAY, BRIEF_ENTRANCE } from './part-names';
import { triggers } from './triggers';

export default {
	animations: animationsField,
	easings: namedEasings(),
	triggers,
	painterParts: PAINTER_PARTS,
	briefDelay: BRIEF_DELAY,
	briefEntrance: BRIEF_ENTRANCE,
};
