import { sceneFields, sceneLengths } from '../../schema/scene';
import { MOVING, plainStyles, screenStyles } from './styles';

export default {
	fields: sceneFields,
	lengths: sceneLengths,
	plainStyles,
	moving: MOVING,
	screens: screenStyles(),
};
