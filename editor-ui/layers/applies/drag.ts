import { all, is, type Rules } from './conditions';

/** Only for options that need more than their trigger. */
export const dragRules: Rules = {
	dragRange: all( is( 'trigger', 'drag' ), is( 'dragBounds', 'range' ) ),
};
