import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { FieldGroup } from '../controls/field-group';
import { EffectSelect } from './effect-select';
import { number, segments, select, share, suffixes, toggle } from './kinds';
import { shown, type Option } from './option';

const exitEffect: Option = {
	names: [ 'exitEffect' ],
	label: __( 'Exit effect', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<EffectSelect
			label={ exitEffect.label }
			form="exit"
			value={ layer.values.exitEffect }
			onChange={ ( value ) => onChange( { exitEffect: value } ) }
		/>
	),
};

const screenLabels = {
	phone: __( 'Phones', 'letterplay' ),
	tablet: __( 'Tablets', 'letterplay' ),
	desktop: __( 'Desktops', 'letterplay' ),
};

const offOn: Option = {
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

const inView = [
	share( 'amount', __( 'Amount in view', 'letterplay' ), {
		help: __(
			'How much of the block must show before it starts.',
			'letterplay'
		),
	} ),
	number( 'margin', __( 'Offset', 'letterplay' ), {
		suffix: suffixes.length,
		sliderMin: -300,
		sliderMax: 300,
		sliderStep: 10,
		fallback: () => 0,
		help: __(
			'More starts it later; less than zero, before it shows.',
			'letterplay'
		),
	} ),
	select( 'replay', __( 'Replay', 'letterplay' ), {
		once: __( 'Once per page load', 'letterplay' ),
		always: __( 'Every time it comes into view', 'letterplay' ),
		visit: __( 'Once per visit', 'letterplay' ),
	} ),
	shown(
		select( 'leave', __( 'On leaving', 'letterplay' ), {
			reset: __( 'Reset out of sight', 'letterplay' ),
			reverse: __( 'Play backwards', 'letterplay' ),
			exit: __( 'Play an exit effect', 'letterplay' ),
		} )
	),
	shown( exitEffect ),
];

const scrolling = [
	shown(
		number( 'scrollStart', __( 'Start at', 'letterplay' ), {
			suffix: suffixes.percent,
		} )
	),
	shown(
		number( 'scrollEnd', __( 'End at', 'letterplay' ), {
			suffix: suffixes.percent,
			fallback: ( { effect, values } ) =>
				effect.form === 'entrance' && values.scrollSource === 'element'
					? 40
					: 100,
			help: __(
				'How far along the scrolling, from 0 to 100.',
				'letterplay'
			),
		} )
	),
	select( 'scrollSource', __( 'Follow', 'letterplay' ), {
		element: __( 'This block crossing the screen', 'letterplay' ),
		page: __( 'The whole page', 'letterplay' ),
		container: __( 'Its scrolling container', 'letterplay' ),
	} ),
	segments( 'scrollAxis', __( 'Scroll direction', 'letterplay' ), {
		y: __( 'Vertical', 'letterplay' ),
		x: __( 'Horizontal', 'letterplay' ),
	} ),
	share( 'smoothing', __( 'Smoothing', 'letterplay' ) ),
];

const dragging = [
	shown(
		select( 'dragAxis', __( 'Drag direction', 'letterplay' ), {
			both: __( 'Any', 'letterplay' ),
			x: __( 'Horizontal', 'letterplay' ),
			y: __( 'Vertical', 'letterplay' ),
		} )
	),
	shown(
		select( 'dragBounds', __( 'Stay within', 'letterplay' ), {
			viewport: __( 'The screen', 'letterplay' ),
			parent: __( 'Its container', 'letterplay' ),
			range: __( 'A distance', 'letterplay' ),
		} )
	),
	shown(
		number( 'dragRange', __( 'Drag distance', 'letterplay' ), {
			suffix: suffixes.length,
			sliderMax: 600,
		} )
	),
	share( 'dragElastic', __( 'Elasticity', 'letterplay' ) ),
	toggle( 'dragMomentum', __( 'Momentum', 'letterplay' ) ),
	toggle( 'dragSnapBack', __( 'Snap back', 'letterplay' ) ),
];

export const triggerOptions = [ ...inView, ...scrolling, ...dragging, offOn ];
