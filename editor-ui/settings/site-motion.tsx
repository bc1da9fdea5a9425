import { ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { settingsFields } from '../../shared-core/src/schema/settings';
import { Select } from '../controls/choice';
import { NumberSlider } from '../controls/number-slider';
import { Section, type SettingsProps } from './section';

const { smoothDamping: damping, anchorOffset: offset } = settingsFields;

export function SiteMotion( { settings, onChange }: SettingsProps ) {
	return (
		<Section
			id="site-motion"
			title={ __( 'Site-wide motion', 'letterplay' ) }
			description={ __(
				'Each applies to every page, and loads nothing while it is off.',
				'letterplay'
			) }
		>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Smooth scrolling', 'letterplay' ) }
				help={ __(
					'The page glides with a mouse wheel. Touch stays as it is.',
					'letterplay'
				) }
				checked={ settings.smoothScroll }
				onChange={ ( smoothScroll ) => onChange( { smoothScroll } ) }
			/>
			{ settings.smoothScroll && (
				<div className="letterplay-settings__columns">
					<NumberSlider
						label={ __( 'Damping', 'letterplay' ) }
						help={ __( 'Lower glides longer.', 'letterplay' ) }
						min={ damping.min }
						max={ damping.max }
						step={ 0.01 }
						value={ settings.smoothDamping }
						onChange={ ( value = damping.default ) =>
							onChange( { smoothDamping: value } )
						}
					/>
					<NumberSlider
						label={ __( 'Anchor offset', 'letterplay' ) }
						help={ __(
							'Room for a sticky header when a link scrolls the page.',
							'letterplay'
						) }
						suffix="px"
						min={ offset.min }
						max={ offset.max }
						value={ settings.anchorOffset }
						onChange={ ( value = offset.default ) =>
							onChange( { anchorOffset: Math.round( value ) } )
						}
					/>
				</div>
			) }
			<div className="letterplay-settings__columns">
				<Select
					label={ __( 'Page transition', 'letterplay' ) }
					help={ __(
						'A post’s title and image also glide from a listing to the post, and so do blocks that share a name.',
						'letterplay'
					) }
					choices={ {
						none: __( 'None', 'letterplay' ),
						fade: __( 'Fade', 'letterplay' ),
						slide: __( 'Slide', 'letterplay' ),
						rise: __( 'Rise', 'letterplay' ),
						zoom: __( 'Zoom', 'letterplay' ),
						wipe: __( 'Wipe', 'letterplay' ),
					} }
					value={ settings.pageTransition }
					onChange={ ( pageTransition ) =>
						onChange( { pageTransition } )
					}
				/>
			</div>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Letters fly between pages', 'letterplay' ) }
				help={ __(
					'The letters of a clicked link or post title fly to the next page’s heading, and home again on Back.',
					'letterplay'
				) }
				checked={ settings.flyingLetters }
				onChange={ ( flyingLetters ) => onChange( { flyingLetters } ) }
			/>
		</Section>
	);
}
