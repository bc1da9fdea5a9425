import { namedEasings } from './easings';
import { animationsField } from './animation';
import { BRIEF_ENTRANCE, MARKS } from './part-names';
import { triggers } from './triggers';

export default {
	animations: animationsField,
	easings: namedEasings(),
	triggers,
	marks: MARKS,
	briefEntrance: BRIEF_ENTRANCE,
};
