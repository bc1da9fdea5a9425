import { fullPose } from '../../../shared-core/src/drivers/pointing/pose';
import { all, any, is, not, type Rules, type Test } from './conditions';

const pointed = is( 'trigger', 'pointer' );
const hasGlare: Test = ( { values } ) => values.glare > 0;
const hasBackdrop = is( 'backdrop', true );
const hasSides: Test = ( { effect } ) =>
	Object.keys( fullPose( effect.keyframes ) ).some(
		( key ) => ! key.startsWith( 'scale' )
	);

/** Whether it draws a light or a background, which has a colour. */
export const isDressed = any( hasGlare, hasBackdrop );

/** Only for options that need more, or less, than their trigger. */
export const pointerRules: Rules = {
	pointerReach: all(
		pointed,
		any(
			not( is( 'pointerArea', 'screen' ) ),
			is( 'unit', 'chars', 'words', 'lines', 'sentences' )
		)
	),
	pointerResponse: all( pointed, hasSides ),
	glare: any(
		is( 'trigger', 'pointer', 'hover' ),
		( { inherited } ) => inherited.glare > 0
	),
	backdrop: any(
		is( 'trigger', 'scrolled' ),
		( { inherited } ) => inherited.backdrop
	),
};
