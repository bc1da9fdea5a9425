import { namedEasings } from './easings';
import { animationsField } from './animation';
import { triggers } from './triggers';

export default {
	animations: animationsField,
	easings: namedEasings(),
	triggers,
};
