import { all, dragged, is, not, type Rules } from './conditions';

/** Only for options that need more than their trigger. */
export const dragRules: Rules = {
	dragRange: all( dragged, is( 'dragBounds', 'range' ) ),
	dragGrid: all( dragged, not( is( 'dragSnapBack', true ) ) ),
};
