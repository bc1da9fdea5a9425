import { __ } from '@wordpress/i18n';
import { EffectSelect } from '../effect-select';
import { number, select, share, suffixes } from '../kinds';
import { shown, type Option } from '../option';

const exitEffect: Option = {
	names: [ 'exitEffect' ],
	label: __( 'Exit effect', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<EffectSelect
			label={ exitEffect.label }
			form="exit"
			value={ layer.values.exitEffect }
			onChange={ ( value ) => onChange( { exitEffect: value } ) }
		/>
	),
};

export const viewOptions = [
	share( 'amount', __( 'Amount in view', 'letterplay' ), {
		help: __(
			'How much of the block must show before it starts.',
			'letterplay'
		),
	} ),
	number( 'margin', __( 'Offset', 'letterplay' ), {
		suffix: suffixes.length,
		sliderMin: -300,
		sliderMax: 300,
		sliderStep: 10,
		fallback: () => 0,
		help: __(
			'More starts it later; less than zero, before it shows.',
			'letterplay'
		),
	} ),
	select( 'replay', __( 'Replay', 'letterplay' ), {
		once: __( 'Once per page load', 'letterplay' ),
		always: __( 'Every time it comes into view', 'letterplay' ),
		visit: __( 'Once per visit', 'letterplay' ),
	} ),
	shown(
		select( 'leave', __( 'On leaving', 'letterplay' ), {
			reset: __( 'Reset out of sight', 'letterplay' ),
			reverse: __( 'Play backwards', 'letterplay' ),
			exit: __( 'Play an exit effect', 'letterplay' ),
		} )
	),
	shown( exitEffect ),
];
