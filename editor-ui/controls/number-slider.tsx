import { RangeControl } from '@wordpress/components';
import { FieldGroup } from './field-group';
import { NumberInput, type NumberInputProps } from './number-input';
import { clamp, modernSize } from './shared';

export interface NumberSliderProps extends NumberInputProps {
	/** The slider covers the usual values; the field takes the whole range. */
	sliderMin?: number;
	sliderMax?: number;
	sliderStep?: number;
	help?: string;
}

export function NumberSlider( {
	help,
	sliderMin,
	sliderMax,
	sliderStep,
	...input
}: NumberSliderProps ) {
	const min = sliderMin ?? input.min;
	const max = sliderMax ?? input.max;
	return (
		<FieldGroup label={ input.label } help={ help }>
			<div className="letterplay-pair">
				<NumberInput { ...input } hideLabelFromVision />
				<RangeControl
					{ ...modernSize }
					label={ input.label }
					hideLabelFromVision
					withInputField={ false }
					showTooltip={ false }
					min={ min }
					max={ max }
					step={ sliderStep ?? input.step }
					value={ clamp( input.value ?? 0, min, max ) }
					onChange={ input.onChange }
				/>
			</div>
		</FieldGroup>
	);
}
