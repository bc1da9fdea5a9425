import { ToggleControl } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { morphFields, turnsDigits } from '../../shared-core/src/schema/morph';
import type { Values, WithDefaults } from '../../shared-core/src/schema/schema';
import { Select } from '../controls/choice';
import { EasingControl } from '../controls/easing-control';
import { easingKeys } from '../controls/easing-values';
import { NumberSlider } from '../controls/number-slider';
import { triggerLabels } from '../layers/labels';

export type Options = WithDefaults< typeof morphFields >;
export type Patch = Values< typeof morphFields >;

type NameOf< Type > = {
	[ Name in keyof Options ]-?: Options[ Name ] extends Type ? Name : never;
}[ keyof Options ];

/** One item of the sidebar. */
export interface Field {
	label: string;
	/** The options that it sets. */
	names: readonly ( keyof Options )[];
	control: ( options: Options, set: ( patch: Patch ) => void ) => ReactNode;
	isPrimary?: boolean;
	applies?: ( options: Options ) => boolean;
}

const choice = < Name extends NameOf< string > >(
	name: Name,
	label: string,
	choices: Record< Options[ Name ], string >
): Field => ( {
	label,
	names: [ name ],
	control: ( options, set ) => (
		<Select< Options[ Name ] >
			label={ label }
			choices={ choices }
			value={ options[ name ] }
			onChange={ ( value ) => set( { [ name ]: value } ) }
		/>
	),
} );

const time = (
	name: NameOf< number >,
	label: string,
	sliderMax: number
): Field => ( {
	label,
	names: [ name ],
	control: ( options, set ) => (
		<NumberSlider
			label={ label }
			min={ morphFields[ name ].min }
			max={ morphFields[ name ].max }
			sliderMax={ sliderMax }
			sliderStep={ sliderMax / 100 }
			suffix={ __( 'ms', 'letterplay' ) }
			value={ options[ name ] }
			onChange={ ( value ) => set( { [ name ]: value } ) }
		/>
	),
} );

const toggle = (
	name: NameOf< boolean >,
	label: string,
	help: string
): Field => ( {
	label,
	names: [ name ],
	control: ( options, set ) => (
		<ToggleControl
			__nextHasNoMarginBottom
			label={ label }
			help={ help }
			checked={ options[ name ] }
			onChange={ ( value ) => set( { [ name ]: value } ) }
		/>
	),
} );

const only = ( applies: Field[ 'applies' ], ...fields: Field[] ) =>
	fields.map( ( field ) => ( { ...field, applies } ) );
const primary = ( field: Field ) => ( { ...field, isPrimary: true } );
const morphs = ( { style }: Options ) => style === 'morph';
const plays = ( { trigger }: Options ) =>
	trigger === 'view' || trigger === 'load';

const PASSAGES = {
	fade: __( 'Fade', 'letterplay' ),
	scale: __( 'Fade and scale', 'letterplay' ),
	blur: __( 'Blur', 'letterplay' ),
	rise: __( 'Rise', 'letterplay' ),
	fall: __( 'Fall', 'letterplay' ),
	scatter: __( 'Scatter', 'letterplay' ),
};

export const motionFields: Field[] = [
	primary(
		choice( 'style', __( 'Effect', 'letterplay' ), {
			morph: __( 'Morph', 'letterplay' ),
			typewriter: __( 'Typewriter', 'letterplay' ),
			scramble: __( 'Scramble', 'letterplay' ),
			roll: __( 'Roll', 'letterplay' ),
			crossfade: __( 'Crossfade', 'letterplay' ),
			odometer: _x( 'Odometer', 'effect', 'letterplay' ),
			'split-flap': _x( 'Split-flap', 'effect', 'letterplay' ),
		} )
	),
	primary( time( 'duration', __( 'Duration', 'letterplay' ), 5000 ) ),
	...only(
		( { style } ) =>
			style === 'morph' || style === 'roll' || turnsDigits( style ),
		time( 'stagger', __( 'Stagger', 'letterplay' ), 100 )
	),
	{
		label: __( 'Easing', 'letterplay' ),
		names: easingKeys,
		control: ( options, set ) => (
			<EasingControl value={ options } onChange={ set } />
		),
	},
	...only(
		( { style } ) => turnsDigits( style ),
		choice( 'digitPath', __( 'Digits turn', 'letterplay' ), {
			counting: __( 'The way the number counts', 'letterplay' ),
			short: __( 'The short way', 'letterplay' ),
		} )
	),
	...only(
		morphs,
		choice( 'path', __( 'Path', 'letterplay' ), {
			arc: __( 'Arched', 'letterplay' ),
			straight: __( 'Straight', 'letterplay' ),
		} ),
		choice( 'leave', __( 'Letters that leave', 'letterplay' ), PASSAGES ),
		choice( 'arrive', __( 'Letters that arrive', 'letterplay' ), PASSAGES ),
		toggle(
			'keepWords',
			__( 'Keep words together', 'letterplay' ),
			__( 'A word that both phrases have moves as one.', 'letterplay' )
		),
		toggle(
			'caseSensitive',
			__( 'Match case', 'letterplay' ),
			__( '“A” does not turn into “a”.', 'letterplay' )
		),
		toggle(
			'ignoreAccents',
			__( 'Ignore accents', 'letterplay' ),
			__( '“é” can turn into “e”.', 'letterplay' )
		)
	),
];

export const playbackFields: Field[] = [
	primary(
		choice( 'trigger', __( 'Trigger', 'letterplay' ), {
			view: triggerLabels.view,
			load: triggerLabels.load,
			hover: __( 'Step on hover', 'letterplay' ),
			click: __( 'Step on click', 'letterplay' ),
			scroll: __( 'Step with scrolling', 'letterplay' ),
		} )
	),
	...only(
		plays,
		primary( time( 'hold', __( 'Time per phrase', 'letterplay' ), 10000 ) ),
		toggle(
			'readingTime',
			__( 'Add reading time', 'letterplay' ),
			__(
				'A phrase that takes longer to read stays longer.',
				'letterplay'
			)
		),
		time( 'delay', __( 'Delay', 'letterplay' ), 5000 ),
		primary(
			choice( 'repeat', __( 'Repeat', 'letterplay' ), {
				loop: __( 'Loop', 'letterplay' ),
				rounds: __( 'A number of rounds', 'letterplay' ),
				once: __( 'Stop on the last phrase', 'letterplay' ),
			} )
		)
	),
	{
		label: __( 'Rounds', 'letterplay' ),
		names: [ 'rounds' ],
		isPrimary: true,
		applies: ( options ) => plays( options ) && options.repeat === 'rounds',
		control: ( { rounds }, set ) => (
			<NumberSlider
				label={ __( 'Rounds', 'letterplay' ) }
				min={ morphFields.rounds.min }
				max={ morphFields.rounds.max }
				sliderMax={ 10 }
				value={ rounds }
				onChange={ ( value ) => set( { rounds: value } ) }
			/>
		),
	},
	choice( 'order', __( 'Order', 'letterplay' ), {
		forward: __( 'Forward', 'letterplay' ),
		backward: __( 'Backward', 'letterplay' ),
		alternate: __( 'Back and forth', 'letterplay' ),
		shuffle: __( 'Shuffled', 'letterplay' ),
	} ),
	...only(
		( { trigger } ) => trigger !== 'scroll',
		primary(
			toggle(
				'button',
				__( 'Pause or Next button', 'letterplay' ),
				__(
					'Accessibility rules ask for a way to pause what moves for over five seconds, and to step by keyboard.',
					'letterplay'
				)
			)
		)
	),
];
