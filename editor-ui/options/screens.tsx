import { __ } from '@wordpress/i18n';
import { ScreensControl } from '../controls/screens-control';
import type { Option } from './option';

export const offOn: Option = {
	names: [ 'offOn' ],
	label: __( 'Screens', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<ScreensControl
			offOn={ layer.values.offOn }
			onChange={ ( next ) =>
				onChange( {
					offOn:
						next.length || layer.inherited.offOn ? next : undefined,
				} )
			}
		/>
	),
};
