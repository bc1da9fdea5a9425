import { all, is, not, type Rules } from './conditions';

const scrolls = is( 'trigger', 'scroll' );
const outsideScene = all( scrolls, not( is( 'scrollSource', 'scene' ) ) );

export const followsBlock = all( scrolls, is( 'scrollSource', 'element' ) );

/** Whether it follows a block going up the screen, which words and markers can describe. */
export const crossesScreen = all( followsBlock, is( 'scrollAxis', 'y' ) );

export const scrollRules: Rules = {
	scrollFrom: crossesScreen,
	scrollTo: crossesScreen,
	scrollAxis: outsideScene,
	smoothing: outsideScene,
};
