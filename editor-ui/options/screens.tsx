import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { FieldGroup } from '../controls/field-group';
import type { Option } from './option';

const screenLabels = {
	phone: __( 'Phones', 'letterplay' ),
	tablet: __( 'Tablets', 'letterplay' ),
	desktop: __( 'Desktops', 'letterplay' ),
};

export const offOn: Option = {
	names: [ 'offOn' ],
	label: __( 'Screens', 'letterplay' ),
	render( { layer, onChange } ) {
		const screens = animationFields.offOn.of.values;
		const off = layer.values.offOn ?? [];
		function flip( screen: string ) {
			const next = screens.filter(
				( each ) => off.includes( each ) !== ( each === screen )
			);
			onChange( {
				offOn: next.length || layer.inherited.offOn ? next : undefined,
			} );
		}
		return (
			<FieldGroup label={ __( 'Play on', 'letterplay' ) }>
				<div className="letterplay-rows">
					{ screens.map( ( screen ) => (
						<CheckboxControl
							__nextHasNoMarginBottom
							key={ screen }
							label={ screenLabels[ screen ] }
							checked={ ! off.includes( screen ) }
							onChange={ () => flip( screen ) }
						/>
					) ) }
				</div>
			</FieldGroup>
		);
	},
};
