import { windowOf } from '../../environment/window';
import type { MarqueeSettings } from '../../schema/marquee';

export interface Axis {
	isUpright: boolean;
	/** 1 if later items lie to the right or below, and -1 if to the left. */
	flow: number;
	/** Whether it travels towards its last item, which brings earlier ones into view. */
	isBackward: boolean;
}

export const isUpright = ( {
	direction,
}: Pick< MarqueeSettings, 'direction' > ): boolean =>
	direction === 'up' || direction === 'down';

export function axisOf( element: Element, settings: MarqueeSettings ): Axis {
	const isMirrored =
		! isUpright( settings ) &&
		windowOf( element ).getComputedStyle( element ).direction === 'rtl';
	return {
		isUpright: isUpright( settings ),
		flow: isMirrored ? -1 : 1,
		isBackward: [ 'down', isMirrored ? 'left' : 'right' ].includes(
			settings.direction ?? ''
		),
	};
}
