import {
	CheckboxControl,
	Notice,
	PanelBody,
	ToggleControl,
	__experimentalVStack as VStack,
} from '@wordpress/components';
import { __, isRTL } from '@wordpress/i18n';
import { isUpright } from '../../shared-core/src/runtime/marquee/axis';
import {
	marqueeFields,
	type MarqueeOptions,
	type resolveMarquee,
} from '../../shared-core/src/schema/marquee';
import { Segments } from '../controls/choice';
import { FieldGroup } from '../controls/field-group';
import { NumberSlider } from '../controls/number-slider';

interface Props {
	settings: ReturnType< typeof resolveMarquee >;
	onChange: ( changes: MarqueeOptions ) => void;
}

const PIXELS = __( 'px', 'letterplay' );

const sliders = {
	speed: {
		label: __( 'Speed', 'letterplay' ),
		suffix: __( 'px/s', 'letterplay' ),
		sliderMax: 300,
	},
	gap: { label: __( 'Gap', 'letterplay' ), suffix: PIXELS, sliderMax: 160 },
	fade: { label: __( 'Faded edges', 'letterplay' ), suffix: '%' },
	height: {
		label: __( 'Height', 'letterplay' ),
		suffix: PIXELS,
		sliderMax: 900,
	},
	itemWidth: {
		label: __( 'Width of cards and pictures', 'letterplay' ),
		suffix: PIXELS,
		sliderMax: 600,
	},
	hoverSpeed: {
		label: __( 'Speed on hover', 'letterplay' ),
		help: __( 'At 0% it stops under the pointer.', 'letterplay' ),
		suffix: '%',
	},
};

const toggles = {
	scrollSpeed: __( 'Speed up while scrolling', 'letterplay' ),
	scrollDirection: __( 'Reverse when scrolling up', 'letterplay' ),
};

const screens = {
	phone: __( 'Phones', 'letterplay' ),
	tablet: __( 'Tablets', 'letterplay' ),
	desktop: __( 'Desktops', 'letterplay' ),
};

const Slider = ( {
	name,
	settings,
	onChange,
}: Props & { name: keyof typeof sliders } ) => (
	<NumberSlider
		{ ...sliders[ name ] }
		min={ marqueeFields[ name ].min }
		max={ marqueeFields[ name ].max }
		value={ settings[ name ] }
		onChange={ ( value ) => onChange( { [ name ]: value } ) }
	/>
);

const Toggle = ( {
	name,
	settings,
	onChange,
}: Props & { name: keyof typeof toggles } ) => (
	<ToggleControl
		__nextHasNoMarginBottom
		label={ toggles[ name ] }
		checked={ !! settings[ name ] }
		onChange={ ( isOn ) => onChange( { [ name ]: isOn || undefined } ) }
	/>
);

function Screens( { settings: { offOn = [] }, onChange }: Props ) {
	const all = marqueeFields.offOn.of.values;
	function flip( screen: string ) {
		const next = all.filter(
			( each ) => offOn.includes( each ) !== ( each === screen )
		);
		onChange( { offOn: next.length > 0 ? next : undefined } );
	}
	return (
		<FieldGroup
			label={ __( 'Move on', 'letterplay' ) }
			help={ __(
				'Elsewhere, and for visitors who ask for less motion, it stands still with every item in view.',
				'letterplay'
			) }
		>
			<div className="letterplay-rows">
				{ all.map( ( screen ) => (
					<CheckboxControl
						__nextHasNoMarginBottom
						key={ screen }
						label={ screens[ screen ] }
						checked={ ! offOn.includes( screen ) }
						onChange={ () => flip( screen ) }
					/>
				) ) }
			</div>
		</FieldGroup>
	);
}

export function MarqueeSettingsPanel( {
	isNested,
	...props
}: Props & { isNested: boolean } ) {
	const { settings, onChange } = props;
	if ( isNested ) {
		return (
			<PanelBody title={ __( 'Marquee', 'letterplay' ) }>
				<Notice status="info" isDismissible={ false }>
					{ __(
						'Inside another marquee, this one does not move by itself. It travels along as one item.',
						'letterplay'
					) }
				</Notice>
			</PanelBody>
		);
	}
	return (
		<>
			<PanelBody title={ __( 'Marquee', 'letterplay' ) }>
				<VStack spacing={ 4 }>
					<Segments
						label={ __( 'Direction', 'letterplay' ) }
						choices={ {
							left: __( 'Left', 'letterplay' ),
							right: __( 'Right', 'letterplay' ),
							up: __( 'Up', 'letterplay' ),
							down: __( 'Down', 'letterplay' ),
						} }
						value={
							settings.direction ?? ( isRTL() ? 'right' : 'left' )
						}
						onChange={ ( direction ) => onChange( { direction } ) }
					/>
					<Slider name="speed" { ...props } />
					<Slider name="gap" { ...props } />
					<Slider
						name={ isUpright( settings ) ? 'height' : 'itemWidth' }
						{ ...props }
					/>
					<Slider name="fade" { ...props } />
				</VStack>
			</PanelBody>
			<PanelBody
				title={ __( 'Hover, scrolling and screens', 'letterplay' ) }
				initialOpen={ false }
			>
				<VStack spacing={ 4 }>
					<Slider name="hoverSpeed" { ...props } />
					<Toggle name="scrollSpeed" { ...props } />
					<Toggle name="scrollDirection" { ...props } />
					<Screens { ...props } />
				</VStack>
			</PanelBody>
		</>
	);
}
