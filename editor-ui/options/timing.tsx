import { ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { EasingControl } from '../controls/easing-control';
import { easingKeys } from '../controls/easing-values';
import { NumberSlider } from '../controls/number-slider';
import { time, toggle } from './kinds';
import { shown, type Option } from './option';

const easing: Option = {
	names: easingKeys,
	label: __( 'Easing', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<EasingControl value={ layer.values } onChange={ onChange } />
	),
};

const repeat: Option = {
	names: [ 'repeat' ],
	label: __( 'Repeat', 'letterplay' ),
	render: ( { layer: { values }, onChange } ) => (
		<div className="letterplay-stack">
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Repeat forever', 'letterplay' ) }
				checked={ values.repeat < 0 }
				onChange={ ( isEndless ) =>
					onChange( { repeat: isEndless ? -1 : 0 } )
				}
			/>
			{ values.repeat >= 0 && (
				<NumberSlider
					label={ __( 'Extra rounds', 'letterplay' ) }
					min={ 0 }
					max={ animationFields.repeat.max }
					sliderMax={ 10 }
					value={ values.repeat }
					onChange={ ( value = 0 ) => onChange( { repeat: value } ) }
				/>
			) }
		</div>
	),
};

export const timingOptions = [
	time( 'duration', __( 'Duration', 'letterplay' ), { sliderMax: 4000 } ),
	shown( time( 'delay', __( 'Delay', 'letterplay' ) ) ),
	easing,
	repeat,
	toggle( 'alternate', __( 'Back and forth', 'letterplay' ) ),
	time( 'repeatDelay', __( 'Pause between rounds', 'letterplay' ), {
		fallback: () => 0,
	} ),
	time( 'cycle', __( 'Shared cycle', 'letterplay' ), {
		sliderMax: 12000,
		sliderStep: 100,
		help: __(
			'Endless animations with the same cycle stay in step. The delay is their place within it.',
			'letterplay'
		),
	} ),
];
