import { __ } from '@wordpress/i18n';
import { number, suffixes, toggle } from '../kinds';
import { shown } from '../option';

export const directionOptions = [
	shown(
		toggle(
			'sticky',
			__( 'Stick to the top', 'letterplay' ),
			__( 'Keeps the block on screen as the page scrolls.', 'letterplay' )
		)
	),
	number( 'scrollOffset', __( 'Only after scrolling', 'letterplay' ), {
		suffix: suffixes.length,
		sliderMax: 1000,
		sliderStep: 10,
	} ),
	toggle(
		'backdrop',
		__( 'Fade in a background', 'letterplay' ),
		__( 'Unless you choose a color, it suits the text.', 'letterplay' )
	),
];
