import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { FieldGroup } from './field-group';

const screens = animationFields.offOn.of.values;

type Screen = ( typeof screens )[ number ];

const labels = {
	phone: __( 'Phones', 'letterplay' ),
	tablet: __( 'Tablets', 'letterplay' ),
	desktop: __( 'Desktops', 'letterplay' ),
};

interface Props {
	offOn?: readonly Screen[];
	help?: string;
	onChange: ( offOn: Screen[] ) => void;
}

/** Shows the screens that it plays on, and reports those that it does not. */
export function ScreensControl( { offOn = [], help, onChange }: Props ) {
	const flip = ( screen: Screen ) =>
		onChange(
			screens.filter(
				( each ) => offOn.includes( each ) !== ( each === screen )
			)
		);
	return (
		<FieldGroup label={ __( 'Play on', 'letterplay' ) } help={ help }>
			<div className="letterplay-rows">
				{ screens.map( ( screen ) => (
					<CheckboxControl
						__nextHasNoMarginBottom
						key={ screen }
						label={ labels[ screen ] }
						checked={ ! offOn.includes( screen ) }
						onChange={ () => flip( screen ) }
					/>
				) ) }
			</div>
		</FieldGroup>
	);
}
