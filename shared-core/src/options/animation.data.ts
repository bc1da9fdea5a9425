import { namedEasings } from '../timing/easings';
import { animationsField } from './animation';

export default { animations: animationsField, easings: namedEasings() };
