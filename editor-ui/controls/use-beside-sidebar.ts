import { useViewportMatch } from '@wordpress/compose';
import { isRTL } from '@wordpress/i18n';

/** Popover props that open it beside the inspector, as core's colour pickers do. */
export function useBesideSidebar() {
	const placement = isRTL() ? 'right-start' : 'left-start';
	const hasRoom = useViewportMatch( 'medium' );
	return {
		shift: true,
		...( hasRoom &&
			( {
				placement,
				offset: 36,
				flip: false,
				resize: false,
			} as const ) ),
	};
}

/** Popover props that open it where the inspector would be, so that it does not cover the preview. */
export const AT_THE_SIDE = {
	anchor: {
		getBoundingClientRect: () =>
			new window.DOMRect( isRTL() ? 0 : window.innerWidth, 108 ),
	},
	offset: 12,
	shift: true,
	resize: true,
};
