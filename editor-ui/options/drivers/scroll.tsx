import { __ } from '@wordpress/i18n';
import { Select } from '../../controls/choice';
import { RangeControl } from '../../scroll/range-control';
import { segments, share } from '../kinds';
import { shown, type Option } from '../option';

const range: Option = {
	names: [ 'scrollStart', 'scrollEnd', 'scrollFrom', 'scrollTo' ],
	label: __( 'Start and end', 'letterplay' ),
	render: ( props ) => <RangeControl { ...props } />,
};

const follow: Option = {
	names: [ 'scrollSource' ],
	label: __( 'Follow', 'letterplay' ),
	render: ( { layer: { values }, onChange } ) => (
		<Select
			label={ follow.label }
			choices={ {
				// A scene is chosen as a trigger, which knows whether there is one.
				...( values.scrollSource === 'scene' && {
					scene: __( 'The Scroll Scene around it', 'letterplay' ),
				} ),
				element: __( 'A block crossing the screen', 'letterplay' ),
				page: __( 'The whole page', 'letterplay' ),
				container: __( 'Its scrolling container', 'letterplay' ),
			} }
			value={ values.scrollSource }
			onChange={ ( scrollSource ) => onChange( { scrollSource } ) }
		/>
	),
};

export const scrollOptions = [
	shown( range ),
	follow,
	segments( 'scrollAxis', __( 'Which scrolling', 'letterplay' ), {
		y: __( 'Up and down', 'letterplay' ),
		x: __( 'Sideways', 'letterplay' ),
	} ),
	share( 'smoothing', __( 'Smoothing', 'letterplay' ) ),
];
