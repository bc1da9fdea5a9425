import { __, _x } from '@wordpress/i18n';
import { Segments } from '../controls/choice';
import type { OptionProps } from '../options/option';

/** Of the duration that suits the effect. */
const FACTORS = { slow: 1.75, normal: 1, fast: 0.5 };

type Speed = keyof typeof FACTORS;

export function SpeedControl( {
	layer: { inherited, values, effect },
	onChange,
}: OptionProps ) {
	const scaled = ( time: number, speed: Speed ) =>
		Math.round( time * FACTORS[ speed ] );
	const speeds = Object.keys( FACTORS ) as Speed[];
	return (
		<Segments
			label={ __( 'Speed', 'letterplay' ) }
			choices={ {
				slow: _x( 'Slow', 'speed', 'letterplay' ),
				normal: _x( 'Normal', 'speed', 'letterplay' ),
				fast: _x( 'Fast', 'speed', 'letterplay' ),
			} }
			value={ speeds.find(
				( speed ) =>
					scaled( inherited.duration, speed ) === values.duration
			) }
			onChange={ ( speed ) =>
				onChange( {
					duration: scaled( inherited.duration, speed ),
					// An effect with a stagger of its own, such as typing, gets its pace from that.
					...( effect.defaults?.stagger && {
						stagger: scaled( effect.defaults.stagger, speed ),
					} ),
				} )
			}
		/>
	);
}
