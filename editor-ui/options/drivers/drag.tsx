import { __ } from '@wordpress/i18n';
import { number, select, share, suffixes, toggle } from '../kinds';
import { shown } from '../option';

export const dragOptions = [
	shown(
		select( 'dragAxis', __( 'Drag direction', 'letterplay' ), {
			both: __( 'Any', 'letterplay' ),
			x: __( 'Horizontal', 'letterplay' ),
			y: __( 'Vertical', 'letterplay' ),
		} )
	),
	shown(
		select( 'dragBounds', __( 'Stay within', 'letterplay' ), {
			viewport: __( 'The screen', 'letterplay' ),
			parent: __( 'Its container', 'letterplay' ),
			range: __( 'A distance', 'letterplay' ),
		} )
	),
	shown(
		number( 'dragRange', __( 'Drag distance', 'letterplay' ), {
			suffix: suffixes.length,
			sliderMax: 600,
		} )
	),
	share( 'dragElastic', __( 'Elasticity', 'letterplay' ) ),
	toggle( 'dragMomentum', __( 'Momentum', 'letterplay' ) ),
	toggle( 'dragSnapBack', __( 'Snap back', 'letterplay' ) ),
];
