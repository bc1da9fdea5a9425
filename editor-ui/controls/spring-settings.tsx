import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { Segments } from './choice';
import { isPhysicalSpring, type EasingValues } from './easing-values';
import { NumberSlider } from './number-slider';

const PHYSICS = { stiffness: 100, damping: 10, mass: 1 };
const NO_PHYSICS = {
	stiffness: undefined,
	damping: undefined,
	mass: undefined,
};

export interface EasingProps {
	value: EasingValues;
	/** An undefined value in the patch removes its key. */
	onChange: ( patch: EasingValues ) => void;
}

export function SpringSettings( { value, onChange }: EasingProps ) {
	const isPhysical = isPhysicalSpring( value );
	const values = { ...PHYSICS, bounce: animationFields.bounce.default };
	const slider = (
		name: keyof typeof values,
		label: string,
		step: number,
		sliderMax: number
	) => (
		<NumberSlider
			label={ label }
			min={ animationFields[ name ].min }
			max={ animationFields[ name ].max }
			step={ step }
			sliderMax={ sliderMax }
			value={ value[ name ] ?? values[ name ] }
			onChange={ ( next ) =>
				onChange( { [ name ]: next ?? values[ name ] } )
			}
		/>
	);
	return (
		<>
			<Segments
				label={ __( 'Set the spring by', 'letterplay' ) }
				choices={ {
					bounce: __( 'Bounce', 'letterplay' ),
					physics: __( 'Physics', 'letterplay' ),
				} }
				value={ isPhysical ? 'physics' : 'bounce' }
				onChange={ ( way ) =>
					onChange(
						way === 'physics'
							? { ...PHYSICS, bounce: undefined }
							: NO_PHYSICS
					)
				}
			/>
			{ isPhysical ? (
				<>
					{ slider(
						'stiffness',
						__( 'Stiffness', 'letterplay' ),
						1,
						600
					) }
					{ slider(
						'damping',
						__( 'Damping', 'letterplay' ),
						1,
						60
					) }
					{ slider( 'mass', __( 'Mass', 'letterplay' ), 0.1, 6 ) }
				</>
			) : (
				slider(
					'bounce',
					__( 'Bounce', 'letterplay' ),
					0.01,
					animationFields.bounce.max
				)
			) }
		</>
	);
}
