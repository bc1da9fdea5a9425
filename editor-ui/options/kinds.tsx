/** Makes the control of an option from its definition, so that each range is stated once. */
import { TextControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	animationFields,
	type AnimationOptions,
} from '../../shared-core/src/schema/animation';
import { Segments, Select } from '../controls/choice';
import {
	NumberSlider,
	type NumberSliderProps,
} from '../controls/number-slider';
import { modernSize, round } from '../controls/shared';
import type { LayerView, OptionName } from '../layers/view';
import type { Option } from './option';

type NameOf< Type > = {
	[
		Name in OptionName
	]-?: ( typeof animationFields )[ Name ][ 'type' ] extends Type
		? Name
		: never;
}[ OptionName ];

export const suffixes = {
	/* translators: Short for milliseconds. */
	time: __( 'ms', 'letterplay' ),
	/* translators: Short for pixels. */
	length: __( 'px', 'letterplay' ),
	percent: '%',
};

interface NumberSettings extends Partial< NumberSliderProps > {
	/** What one stored unit is shown as: 100 for a share shown in percent. */
	factor?: number;
	/** What to show for an option that has no default. */
	fallback?: ( layer: LayerView ) => number;
}

export function number(
	name: NameOf< 'number' >,
	label: string,
	{ factor = 1, fallback, ...settings }: NumberSettings = {}
): Option {
	const { min, max } = animationFields[ name ];
	return {
		names: [ name ],
		label,
		render( { layer, onChange } ) {
			const value = layer.values[ name ] ?? fallback?.( layer );
			return (
				<NumberSlider
					label={ label }
					min={ min * factor }
					max={ max * factor }
					placeholder={ __( 'Auto', 'letterplay' ) }
					{ ...settings }
					value={ value && round( value * factor ) }
					onChange={ ( next ) =>
						onChange( {
							[ name ]: next && round( next / factor, 4 ),
						} )
					}
				/>
			);
		},
	};
}

export const time = (
	name: NameOf< 'number' >,
	label: string,
	settings?: NumberSettings
) =>
	number( name, label, {
		suffix: suffixes.time,
		sliderMax: 3000,
		sliderStep: 50,
		...settings,
	} );

export const share = (
	name: NameOf< 'number' >,
	label: string,
	settings?: NumberSettings
) =>
	number( name, label, {
		suffix: suffixes.percent,
		factor: 100,
		fallback: () => 0,
		...settings,
	} );

type Choices< Name extends OptionName > = Record<
	string & AnimationOptions[ Name ],
	string
>;

const oneOf =
	( Control: typeof Select ) =>
	< Name extends NameOf< 'enum' > >(
		name: Name,
		label: string,
		choices: Choices< Name >
	): Option => ( {
		names: [ name ],
		label,
		render: ( { layer, onChange } ) => (
			<Control< string >
				label={ label }
				choices={ choices }
				value={ layer.values[ name ] ?? Object.keys( choices )[ 0 ] }
				onChange={ ( value ) => onChange( { [ name ]: value } ) }
			/>
		),
	} );

export const select = oneOf( Select );
export const segments = oneOf( Segments );

export const toggle = (
	name: NameOf< 'boolean' >,
	label: string,
	help?: string
): Option => ( {
	names: [ name ],
	label,
	render: ( { layer, onChange } ) => (
		<ToggleControl
			__nextHasNoMarginBottom
			label={ label }
			help={ help }
			checked={ !! layer.values[ name ] }
			onChange={ ( isOn ) =>
				onChange( {
					[ name ]:
						isOn === !! layer.inherited[ name ] ? undefined : isOn,
				} )
			}
		/>
	),
} );

export const text = (
	name: NameOf< 'text' >,
	label: string,
	help: string
): Option => ( {
	names: [ name ],
	label,
	render: ( { layer, onChange } ) => (
		<TextControl
			{ ...modernSize }
			label={ label }
			help={ help }
			autoComplete="off"
			maxLength={ animationFields[ name ].maxLength }
			value={ layer.values[ name ] ?? '' }
			onChange={ ( value ) =>
				onChange( { [ name ]: value || undefined } )
			}
		/>
	),
} );
