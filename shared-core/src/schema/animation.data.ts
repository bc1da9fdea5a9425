import { namedEasings } from './easings';
import { animationsField } from './animation';

export default { animations: animationsField, easings: namedEasings() };
