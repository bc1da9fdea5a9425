import { __ } from '@wordpress/i18n';
import { Select } from '../../controls/choice';
import { number, select, share, suffixes, toggle } from '../kinds';
import { shown, type Option } from '../option';
import { DragHandle } from './drag-handle';

/** One option, which reads differently for a dial. */
const orForDial = (
	slid: Option,
	turned: Pick< Option, 'render' >
): Option => ( {
	...slid,
	render: ( props ) =>
		( props.layer.values.dragAxis === 'turn' ? turned : slid ).render(
			props
		),
} );

const axis = select( 'dragAxis', __( 'Drag direction', 'letterplay' ), {
	both: __( 'Any', 'letterplay' ),
	x: __( 'Horizontal', 'letterplay' ),
	y: __( 'Vertical', 'letterplay' ),
	lock: __( 'Whichever way it starts', 'letterplay' ),
	turn: __( 'Turn like a dial', 'letterplay' ),
} );

const axisAndHandle: Option = {
	...axis,
	render: ( props ) => (
		<div className="letterplay-rows">
			{ axis.render( props ) }
			<DragHandle { ...props } />
		</div>
	),
};

const boundsLabel = __( 'Stay within', 'letterplay' );

const bounds = orForDial(
	select( 'dragBounds', boundsLabel, {
		viewport: __( 'The screen', 'letterplay' ),
		parent: __( 'Its container', 'letterplay' ),
		range: __( 'A distance', 'letterplay' ),
	} ),
	{
		render: ( { layer, onChange } ) => (
			<Select
				label={ boundsLabel }
				choices={ {
					viewport: __( 'No limit', 'letterplay' ),
					range: __( 'An angle', 'letterplay' ),
				} }
				value={
					layer.values.dragBounds === 'range' ? 'range' : 'viewport'
				}
				onChange={ ( dragBounds ) => onChange( { dragBounds } ) }
			/>
		),
	}
);

const pixels = { suffix: suffixes.length, fallback: () => 0 };
const degrees = { suffix: '°', fallback: () => 0 };
const gridLabel = __( 'Snap to steps of', 'letterplay' );

export const dragOptions = [
	shown( axisAndHandle ),
	shown( bounds ),
	shown(
		orForDial(
			number( 'dragRange', __( 'Drag distance', 'letterplay' ), {
				...pixels,
				sliderMax: 600,
			} ),
			number( 'dragRange', __( 'Angle each way', 'letterplay' ), {
				...degrees,
				sliderMax: 360,
			} )
		)
	),
	share( 'dragElastic', __( 'Elasticity', 'letterplay' ) ),
	toggle( 'dragMomentum', __( 'Momentum', 'letterplay' ) ),
	shown( toggle( 'dragSnapBack', __( 'Snap back', 'letterplay' ) ) ),
	shown(
		orForDial(
			number( 'dragGrid', gridLabel, { ...pixels, sliderMax: 200 } ),
			number( 'dragGrid', gridLabel, { ...degrees, sliderMax: 90 } )
		)
	),
];
