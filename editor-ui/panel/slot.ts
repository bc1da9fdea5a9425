import { createSlotFill } from '@wordpress/components';

/** Further controls at the foot of the Animation panel. */
export const { Fill: AnimationPanelFill, Slot: AnimationPanelSlot } =
	createSlotFill( 'LetterplayAnimationPanel' );
