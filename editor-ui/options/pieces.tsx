import { __ } from '@wordpress/i18n';
import { Select } from '../controls/choice';
import { dealtEffects } from './dealt-effects';
import { delays } from './delays';
import { number, select, text, time, toggle } from './kinds';
import { shown, type Option } from './option';

const staggerWithin: Option = {
	names: [ 'staggerWithin' ],
	label: __( 'Restart stagger', 'letterplay' ),
	render: ( { layer: { values }, onChange } ) => (
		<Select
			label={ staggerWithin.label }
			choices={ {
				never: __( 'Never', 'letterplay' ),
				lines: __( 'In each line', 'letterplay' ),
				words:
					values.unit === 'chars'
						? __( 'In each word', 'letterplay' )
						: undefined,
			} }
			value={ values.staggerWithin ?? 'never' }
			onChange={ ( value ) =>
				onChange( {
					staggerWithin: value === 'never' ? undefined : value,
				} )
			}
		/>
	),
};

export const pieceOptions = [
	time( 'stagger', __( 'Stagger', 'letterplay' ), {
		sliderMax: 400,
		sliderStep: 5,
		help: __( 'The wait from one piece to the next.', 'letterplay' ),
	} ),
	time( 'staggerTotal', __( 'Total stagger time', 'letterplay' ), {
		help: __(
			'The wait from the first piece to the last, however many there are.',
			'letterplay'
		),
	} ),
	select( 'staggerFrom', __( 'Start from', 'letterplay' ), {
		first: __( 'The first', 'letterplay' ),
		last: __( 'The last', 'letterplay' ),
		center: __( 'The center', 'letterplay' ),
		edges: __( 'Both ends', 'letterplay' ),
		index: __( 'A chosen piece', 'letterplay' ),
		random: __( 'Random order', 'letterplay' ),
	} ),
	shown(
		number( 'staggerIndex', __( 'Pieces before it', 'letterplay' ), {
			sliderMax: 40,
			fallback: () => 0,
		} )
	),
	select( 'staggerEasing', __( 'Stagger rhythm', 'letterplay' ), {
		linear: __( 'Even', 'letterplay' ),
		'ease-in': __( 'Quick, then slower', 'letterplay' ),
		'ease-out': __( 'Slow, then quicker', 'letterplay' ),
		'ease-in-out': __( 'Slowest in the middle', 'letterplay' ),
	} ),
	staggerWithin,
	toggle(
		'mask',
		__( 'Mask', 'letterplay' ),
		__( 'Shows each piece only inside its own place.', 'letterplay' )
	),
	text(
		'delimiter',
		__( 'Delimiter', 'letterplay' ),
		__(
			'Cuts the text at this, such as a comma, rather than at spaces.',
			'letterplay'
		)
	),
	number( 'limit', __( 'Animate only the first', 'letterplay' ), {
		sliderMax: 30,
		placeholder: __( 'All', 'letterplay' ),
	} ),
	dealtEffects,
	delays,
];
