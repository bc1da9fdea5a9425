import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { Select } from './choice';
import { Curve } from './curve';
import { curvePoints } from './curve-points';
import { easingKeys, easingToPlot, type EasingValues } from './easing-values';
import { NumberInput } from './number-input';
import { SpringSettings, type EasingProps } from './spring-settings';

export const easingLabels: Record<
	NonNullable< EasingValues[ 'easing' ] >,
	string
> = {
	smooth: __( 'Smooth', 'letterplay' ),
	snappy: __( 'Snappy', 'letterplay' ),
	gentle: __( 'Gentle', 'letterplay' ),
	dramatic: __( 'Dramatic', 'letterplay' ),
	overshoot: __( 'Overshoot', 'letterplay' ),
	anticipate: __( 'Wind up', 'letterplay' ),
	linear: __( 'Linear', 'letterplay' ),
	ease: __( 'Ease', 'letterplay' ),
	'ease-in': __( 'Ease in', 'letterplay' ),
	'ease-out': __( 'Ease out', 'letterplay' ),
	'ease-in-out': __( 'Ease in and out', 'letterplay' ),
	'spring-soft': __( 'Soft spring', 'letterplay' ),
	'spring-bouncy': __( 'Bouncy spring', 'letterplay' ),
	'spring-wobbly': __( 'Wobbly spring', 'letterplay' ),
	bezier: __( 'Custom curve', 'letterplay' ),
	spring: __( 'Custom spring', 'letterplay' ),
};

const CLEARED = Object.fromEntries(
	easingKeys.map( ( key ) => [ key, undefined ] )
);

export function EasingControl( { value, onChange }: EasingProps ) {
	const plotted = easingToPlot( value );
	// A custom curve starts from the one on show, or from the default after a spring.
	const shown = curvePoints( plotted );
	const { points } = shown.isBezier
		? shown
		: curvePoints( easingToPlot( {} ) );
	const bend = ( bezier: number[] ) =>
		onChange( { ...CLEARED, easing: 'bezier', bezier } );
	const { min, max } = animationFields.bezier.of;
	return (
		<div className="letterplay-stack">
			<Select
				label={ __( 'Easing', 'letterplay' ) }
				choices={ easingLabels }
				value={ value.easing ?? animationFields.easing.default }
				onChange={ ( easing ) =>
					easing === 'bezier'
						? bend( points )
						: onChange( { ...CLEARED, easing } )
				}
			/>
			<Curve easing={ plotted } onBend={ bend } />
			{ value.easing === 'bezier' && (
				<div className="letterplay-quartet" dir="ltr">
					{ [ 'x1', 'y1', 'x2', 'y2' ].map( ( name, index ) => (
						<NumberInput
							key={ name }
							label={ name }
							min={ index % 2 ? min : 0 }
							max={ index % 2 ? max : 1 }
							step={ 0.01 }
							value={ points[ index ] }
							onChange={ ( next = 0 ) =>
								bend( points.with( index, next ) )
							}
						/>
					) ) }
				</div>
			) }
			{ value.easing === 'spring' && (
				<SpringSettings value={ value } onChange={ onChange } />
			) }
		</div>
	);
}
