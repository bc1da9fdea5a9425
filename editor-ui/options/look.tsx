import { __, _x } from '@wordpress/i18n';
import { animationFields } from '../../shared-core/src/schema/animation';
import { ColorControl } from '../controls/color-control';
import { Dial } from '../controls/dial';
import { OriginControl } from '../controls/origin-control';
import type { LayerView } from '../layers/view';
import { number, select, share, suffixes, text } from './kinds';
import type { Option } from './option';

const longestMove = ( { effect }: LayerView ) =>
	Math.round(
		Math.max(
			0,
			...effect.keyframes.map( ( { x = 0, y = 0 } ) =>
				Math.hypot( x, y )
			)
		)
	);

const greatestTurn = ( { effect }: LayerView ) =>
	Math.max(
		0,
		...effect.keyframes
			.flatMap( ( step ) => [
				step.rotate,
				step.rotateX,
				step.rotateY,
				step.skewX,
				step.skewY,
			] )
			.map( ( turn = 0 ) => Math.abs( turn ) )
	);

const angle: Option = {
	names: [ 'angle' ],
	label: __( 'Angle', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<Dial
			label={ angle.label }
			help={
				greatestTurn( layer )
					? __(
							'How far it turns. Keep going for whole turns.',
							'letterplay'
						)
					: __(
							'Turns the path that it travels along.',
							'letterplay'
						)
			}
			min={ animationFields.angle.min }
			max={ animationFields.angle.max }
			value={ layer.values.angle ?? greatestTurn( layer ) }
			onChange={ ( value ) => onChange( { angle: value } ) }
		/>
	),
};

const origin: Option = {
	names: [ 'origin' ],
	label: __( 'Origin', 'letterplay' ),
	render: ( { layer, onChange } ) => (
		<OriginControl
			label={ origin.label }
			value={ layer.values.origin }
			onChange={ ( value ) => onChange( { origin: value } ) }
		/>
	),
};

const color: Option = {
	names: [ 'color' ],
	label: __( 'Color', 'letterplay' ),
	isShownByDefault: true,
	render: ( { layer, onChange } ) => (
		<ColorControl
			label={ color.label }
			value={ layer.values.color }
			onChange={ ( value ) => onChange( { color: value } ) }
		/>
	),
};

export const lookOptions = [
	number( 'distance', __( 'Distance', 'letterplay' ), {
		suffix: suffixes.length,
		sliderMax: 300,
		fallback: longestMove,
	} ),
	share( 'intensity', __( 'Intensity', 'letterplay' ), {
		sliderMax: 300,
		sliderStep: 5,
	} ),
	angle,
	origin,
	select( 'cutout', __( 'Reveal shape', 'letterplay' ), {
		straight: _x( 'Straight', 'shape of a reveal', 'letterplay' ),
		circle: _x( 'Circle', 'shape of a reveal', 'letterplay' ),
		slats: _x( 'Slats', 'shape of a reveal', 'letterplay' ),
		panel: _x( 'Color panel', 'shape of a reveal', 'letterplay' ),
	} ),
	color,
	select( 'digitPath', __( 'Digits turn', 'letterplay' ), {
		counting: __( 'The way the number counts', 'letterplay' ),
		short: __( 'The short way', 'letterplay' ),
	} ),
	text(
		'characters',
		__( 'Scramble characters', 'letterplay' ),
		__(
			'The characters to shuffle through, such as 01 or ░▒▓.',
			'letterplay'
		)
	),
	number( 'speed', __( 'Changes per second', 'letterplay' ) ),
	number( 'seed', __( 'Random pattern', 'letterplay' ), {
		sliderMax: 50,
		help: __( 'Each number is a different shuffle.', 'letterplay' ),
	} ),
];
