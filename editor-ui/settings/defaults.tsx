import { Button } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';
import { defaultsOf } from '../../shared-core/src/schema/clean';
import {
	settingsFields,
	type Settings,
} from '../../shared-core/src/schema/settings';
import { Select } from '../controls/choice';
import { EasingControl } from '../controls/easing-control';
import { NumberSlider } from '../controls/number-slider';
import { compact } from '../stored/record';
import { Section, type SettingsProps } from './section';

const { fields } = settingsFields.defaults;

export function Defaults( { settings, onChange }: SettingsProps ) {
	const values = { ...defaultsOf( fields ), ...settings.defaults };
	const change = ( patch: Settings[ 'defaults' ] ) =>
		onChange( {
			defaults: compact( { ...settings.defaults, ...patch } ) ?? {},
		} );

	return (
		<Section
			id="defaults"
			title={ __( 'Defaults', 'letterplay' ) }
			description={ __(
				'Used wherever neither the block nor its effect has a value of its own.',
				'letterplay'
			) }
		>
			<div className="letterplay-settings__columns">
				<div className="letterplay-settings__fields">
					<NumberSlider
						label={ __( 'Duration', 'letterplay' ) }
						suffix={ _x( 'ms', 'milliseconds', 'letterplay' ) }
						min={ fields.duration.min }
						max={ fields.duration.max }
						sliderMax={ 3000 }
						sliderStep={ 50 }
						value={ values.duration }
						onChange={ ( duration ) => change( { duration } ) }
					/>
					<NumberSlider
						label={ __( 'Amount in view', 'letterplay' ) }
						help={ __(
							'How much of a block must show before it plays.',
							'letterplay'
						) }
						suffix="%"
						min={ 0 }
						max={ 100 }
						value={ Math.round( values.amount * 100 ) }
						onChange={ ( percent ) =>
							change( { amount: percent && percent / 100 } )
						}
					/>
					<Select
						label={ __( 'Play', 'letterplay' ) }
						choices={ {
							once: __( 'Once', 'letterplay' ),
							always: __( 'Every time', 'letterplay' ),
							visit: __( 'Once per visit', 'letterplay' ),
						} }
						value={ values.replay }
						onChange={ ( replay ) => change( { replay } ) }
					/>
				</div>
				<div>
					<EasingControl
						value={ settings.defaults ?? {} }
						onChange={ change }
					/>
				</div>
			</div>
			<div>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					disabled={ ! compact( { ...settings.defaults } ) }
					accessibleWhenDisabled
					onClick={ () => onChange( { defaults: {} } ) }
				>
					{ __( 'Reset defaults', 'letterplay' ) }
				</Button>
			</div>
		</Section>
	);
}
