import { Button, DropdownMenu } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { plus, reset } from '@wordpress/icons';
import { stepFields, type Step } from '../../shared-core/src/schema/step';
import { ColorControl } from '../controls/color-control';
import { Dial } from '../controls/dial';
import { FieldGroup } from '../controls/field-group';
import { NumberInput } from '../controls/number-input';
import {
	NumberSlider,
	type NumberSliderProps,
} from '../controls/number-slider';
import { suffixes } from '../options/kinds';

type Property = Exclude< keyof Step, 'at' | 'easing' >;

const LABELS: Record< Property, string > = {
	x: __( 'Move right', 'letterplay' ),
	y: __( 'Move down', 'letterplay' ),
	xPercent: __( 'Move right by its width', 'letterplay' ),
	yPercent: __( 'Move down by its height', 'letterplay' ),
	opacity: __( 'Opacity', 'letterplay' ),
	scale: __( 'Scale', 'letterplay' ),
	scaleX: __( 'Scale width', 'letterplay' ),
	scaleY: __( 'Scale height', 'letterplay' ),
	rotate: __( 'Rotate', 'letterplay' ),
	rotateX: __( 'Flip vertically', 'letterplay' ),
	rotateY: __( 'Flip horizontally', 'letterplay' ),
	skewX: __( 'Skew horizontally', 'letterplay' ),
	skewY: __( 'Skew vertically', 'letterplay' ),
	blur: __( 'Blur', 'letterplay' ),
	clip: __( 'Clip', 'letterplay' ),
	color: __( 'Text color', 'letterplay' ),
	backgroundColor: __( 'Background color', 'letterplay' ),
	borderColor: __( 'Border color', 'letterplay' ),
	shadow: __( 'Shadow', 'letterplay' ),
	radius: __( 'Corner radius', 'letterplay' ),
	brightness: __( 'Brightness', 'letterplay' ),
	saturation: __( 'Saturation', 'letterplay' ),
	grayscale: __( 'Grayscale', 'letterplay' ),
	weight: __( 'Font weight', 'letterplay' ),
	width: __( 'Font width', 'letterplay' ),
	slant: __( 'Slant', 'letterplay' ),
	letterSpacing: __( 'Letter spacing', 'letterplay' ),
	outline: __( 'Outline', 'letterplay' ),
};

const SIDES = [
	__( 'Top', 'letterplay' ),
	__( 'Right', 'letterplay' ),
	__( 'Bottom', 'letterplay' ),
	__( 'Left', 'letterplay' ),
];

const move = { sliderMin: -200, sliderMax: 200 };
const scale = { sliderMin: 0, sliderMax: 3, step: 0.01, value: 1 };
/** Each with its value at rest, if that is not 0. */
const SLIDERS: Partial< Record< Property, Partial< NumberSliderProps > > > = {
	x: { ...move, suffix: suffixes.length },
	y: { ...move, suffix: suffixes.length },
	xPercent: { ...move, suffix: suffixes.percent },
	yPercent: { ...move, suffix: suffixes.percent },
	opacity: { step: 0.01, value: 1 },
	scale,
	scaleX: scale,
	scaleY: scale,
	skewX: { suffix: '°' },
	skewY: { suffix: '°' },
	blur: { sliderMax: 40, suffix: suffixes.length },
	shadow: { sliderMax: 60, suffix: suffixes.length },
	radius: { sliderMax: 100, suffix: suffixes.length },
	brightness: scale,
	saturation: scale,
	grayscale: { step: 0.01 },
	weight: { sliderMin: 100, sliderMax: 900, value: 400 },
	width: { suffix: suffixes.percent, value: 100 },
	slant: { suffix: '°' },
	letterSpacing: { sliderMax: 1, step: 0.01, suffix: 'em' },
	outline: { step: 0.01 },
};

interface PropertyProps {
	name: Property;
	step: Step;
	onChange: ( value: unknown ) => void;
}

function PropertyControl( { name, step, onChange }: PropertyProps ) {
	const label = LABELS[ name ];
	if (
		name === 'color' ||
		name === 'backgroundColor' ||
		name === 'borderColor'
	) {
		return (
			<ColorControl
				label={ label }
				value={ step[ name ] }
				onChange={ onChange }
			/>
		);
	}
	if ( name === 'clip' ) {
		const { min, max } = stepFields.clip.of;
		return (
			<FieldGroup
				label={ label }
				help={ __( 'Percent cut from each side.', 'letterplay' ) }
			>
				<div className="letterplay-quartet">
					{ SIDES.map( ( side, index ) => (
						<NumberInput
							key={ side }
							label={ side }
							min={ min }
							max={ max }
							value={ step.clip?.[ index ] }
							onChange={ ( cut = 0 ) =>
								onChange(
									( step.clip ?? [ 0, 0, 0, 0 ] ).with(
										index,
										cut
									)
								)
							}
						/>
					) ) }
				</div>
			</FieldGroup>
		);
	}
	const { min, max } = stepFields[ name ];
	const slider = SLIDERS[ name ];
	const Control = slider ? NumberSlider : Dial;
	return (
		<Control
			{ ...slider }
			label={ label }
			min={ min }
			max={ max }
			value={ step[ name ] ?? slider?.value ?? 0 }
			onChange={ onChange }
		/>
	);
}

interface Props {
	steps: Step[];
	selected: number;
	/** Whether a property would do anything on this block. */
	isOffered: ( name: Property ) => boolean;
	onChange: ( name: Property, value: unknown ) => void;
	/** Takes a property out of every step. */
	onRemove: ( name: Property ) => void;
}

/** The selected step's value of each property that any step changes. */
export function Pose( {
	steps,
	selected,
	isOffered,
	onChange,
	onRemove,
}: Props ) {
	const [ added, setAdded ] = useState< Property[] >( [] );
	const all = Object.keys( LABELS ) as Property[];
	const used = all.filter(
		( name ) =>
			added.includes( name ) || steps.some( ( step ) => name in step )
	);
	return (
		<>
			{ used.map( ( name ) => (
				<div key={ name } className="letterplay-property">
					<PropertyControl
						name={ name }
						step={ steps[ selected ] }
						onChange={ ( value ) => {
							// It stays in view even if this empties it.
							setAdded( used );
							onChange( name, value );
						} }
					/>
					<Button
						size="small"
						icon={ reset }
						label={ sprintf(
							/* translators: %s: A property, such as Opacity. */
							__(
								'Remove “%s” from every keyframe',
								'letterplay'
							),
							LABELS[ name ]
						) }
						onClick={ () => {
							setAdded(
								added.filter( ( each ) => each !== name )
							);
							onRemove( name );
						} }
					/>
				</div>
			) ) }
			<DropdownMenu
				className="letterplay-property__add"
				icon={ plus }
				label={ __( 'Add property', 'letterplay' ) }
				text={ __( 'Add property', 'letterplay' ) }
				toggleProps={ { variant: 'tertiary', size: 'compact' } }
				controls={ all
					.filter(
						( name ) => ! used.includes( name ) && isOffered( name )
					)
					.map( ( name ) => ( {
						title: LABELS[ name ],
						onClick: () => setAdded( [ ...added, name ] ),
					} ) ) }
			/>
		</>
	);
}
