import { Button, ExternalLink, Flex } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { RulesDialog } from '../motion-styles/rules-dialog';
import { previewUrl, Sample } from '../motion-styles/sample';
import { saveStyles, useMotionStyles } from '../motion-styles/store';
import { StyleChoices } from '../motion-styles/style-choices';
import { NameDialog } from '../presets/name-dialog';
import { Section, type SettingsProps } from './section';

export function MotionStyleSection( { settings, onChange }: SettingsProps ) {
	const style = useMotionStyles().find(
		( { id } ) => id === settings.motionStyle
	);
	const [ dialog, setDialog ] = useState< 'rules' | 'new' >();
	const close = () => setDialog( undefined );

	async function create( name: string ) {
		const id = `style-${ Date.now().toString( 36 ) }`;
		await saveStyles( [ { id, name, rules: style?.rules ?? [] } ] );
		onChange( { motionStyle: id } );
	}

	return (
		<Section
			id="motion-style"
			title={ __( 'Motion style', 'letterplay' ) }
			description={ __(
				'Animates the headings, pictures, columns, figures and buttons of every page. No page is changed, and a block’s own animation wins.',
				'letterplay'
			) }
		>
			<div className="letterplay-settings__columns is-style-chooser">
				<StyleChoices
					value={ settings.motionStyle }
					onChange={ ( motionStyle ) => onChange( { motionStyle } ) }
				/>
				<Sample style={ style } />
			</div>
			<Flex justify="flex-start" wrap>
				{ style && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ () => setDialog( 'rules' ) }
					>
						{ __( 'Edit rules', 'letterplay' ) }
					</Button>
				) }
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ () => setDialog( 'new' ) }
				>
					{ style
						? __( 'Duplicate', 'letterplay' )
						: __( 'Make your own style', 'letterplay' ) }
				</Button>
				{ style && (
					<ExternalLink href={ previewUrl( style.id ).href }>
						{ __( 'Try it on your home page', 'letterplay' ) }
					</ExternalLink>
				) }
			</Flex>
			{ dialog === 'rules' && style && (
				<RulesDialog style={ style } onClose={ close } />
			) }
			{ dialog === 'new' && (
				<NameDialog
					title={ __( 'New motion style', 'letterplay' ) }
					onSave={ create }
					onClose={ close }
				/>
			) }
		</Section>
	);
}
