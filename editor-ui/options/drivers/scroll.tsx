import { __ } from '@wordpress/i18n';
import { number, segments, select, share, suffixes } from '../kinds';
import { shown } from '../option';

export const scrollOptions = [
	shown(
		number( 'scrollStart', __( 'Start at', 'letterplay' ), {
			suffix: suffixes.percent,
		} )
	),
	shown(
		number( 'scrollEnd', __( 'End at', 'letterplay' ), {
			suffix: suffixes.percent,
			fallback: ( { effect, values } ) =>
				effect.form === 'entrance' && values.scrollSource === 'element'
					? 40
					: 100,
			help: __(
				'How far along the scrolling, from 0 to 100.',
				'letterplay'
			),
		} )
	),
	select( 'scrollSource', __( 'Follow', 'letterplay' ), {
		element: __( 'This block crossing the screen', 'letterplay' ),
		page: __( 'The whole page', 'letterplay' ),
		container: __( 'Its scrolling container', 'letterplay' ),
	} ),
	segments( 'scrollAxis', __( 'Which scrolling', 'letterplay' ), {
		y: __( 'Up and down', 'letterplay' ),
		x: __( 'Sideways', 'letterplay' ),
	} ),
	share( 'smoothing', __( 'Smoothing', 'letterplay' ) ),
];
