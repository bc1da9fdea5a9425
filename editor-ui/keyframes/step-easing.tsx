import { __ } from '@wordpress/i18n';
import { EASING_NAMES } from '../../shared-core/src/schema/easing-names';
import type { Step } from '../../shared-core/src/schema/step';
import { Select } from '../controls/choice';
import { easingLabels } from '../controls/easing-control';

interface Props {
	value: Step[ 'easing' ];
	onChange: ( easing: Step[ 'easing' ] ) => void;
}

export function StepEasing( { value, onChange }: Props ) {
	return (
		<Select< string >
			label={ __( 'Curve to the next keyframe', 'letterplay' ) }
			choices={ {
				'': __( 'Same as the animation', 'letterplay' ),
				...Object.fromEntries(
					EASING_NAMES.map( ( name ) => [
						name,
						easingLabels[ name ],
					] )
				),
			} }
			value={ value }
			onChange={ ( next ) =>
				onChange( EASING_NAMES.find( ( name ) => name === next ) )
			}
		/>
	);
}
