import { ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { editorData } from './editor-data';
import { Section, type SettingsProps } from './section';

export function Switches( { settings, onChange }: SettingsProps ) {
	return (
		<Section
			id="animations"
			title={ __( 'Animations', 'letterplay' ) }
			description={ __(
				'Visitors whose device asks for reduced motion always get a still page.',
				'letterplay'
			) }
		>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Turn off all animations', 'letterplay' ) }
				help={ __(
					'Nothing moves for visitors. Every block keeps its settings.',
					'letterplay'
				) }
				checked={ ! settings.enabled }
				onChange={ ( off ) => onChange( { enabled: ! off } ) }
			/>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Turn off on phones', 'letterplay' ) }
				help={
					settings.themeScreens
						? __(
								'Blocks stay still on the theme’s mobile screens.',
								'letterplay'
							)
						: __(
								'Blocks stay still on screens under 600 pixels wide.',
								'letterplay'
							)
				}
				checked={ settings.offOnPhones }
				onChange={ ( offOnPhones ) => onChange( { offOnPhones } ) }
			/>
			{ editorData.hasThemeScreens && (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Use the theme’s screen sizes', 'letterplay' ) }
					help={ __(
						'Phones and tablets end where they do for block visibility, and not at 600 and 1,024 pixels.',
						'letterplay'
					) }
					checked={ settings.themeScreens }
					onChange={ ( themeScreens ) =>
						onChange( { themeScreens } )
					}
				/>
			) }
		</Section>
	);
}
