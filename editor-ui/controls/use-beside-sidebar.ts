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
