import apiFetch from '@wordpress/api-fetch';
import { Button, Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Settings } from '../../shared-core/src/schema/settings';
import { noteSiteStyle } from '../motion-styles/store';
import { messageOf, notify } from '../presets/notify';
import { Defaults } from './defaults';
import { editorData } from './editor-data';
import { MotionStyleSection } from './motion-style';
import { SiteMotion } from './site-motion';
import { Switches } from './switches';

function useLeaveWarning( unsaved: boolean ) {
	useEffect( () => {
		const warn = ( event: Event ) => unsaved && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ unsaved ] );
}

export function SettingsForm() {
	const [ settings, setSettings ] = useState< Settings >(
		editorData.settings
	);
	const [ saved, setSaved ] = useState( settings );
	const [ busy, setBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const unsaved = JSON.stringify( settings ) !== JSON.stringify( saved );
	useLeaveWarning( unsaved );

	const props = {
		settings,
		onChange: ( changes: Partial< Settings > ) =>
			setSettings( ( current ) => ( { ...current, ...changes } ) ),
	};

	const save = async () => {
		setBusy( true );
		setError( '' );
		try {
			await apiFetch( {
				path: '/letterplay/v1/settings',
				method: 'POST',
				data: settings,
			} );
			setSaved( settings );
			noteSiteStyle( settings.motionStyle );
			notify( __( 'Settings saved.', 'letterplay' ) );
		} catch ( reason ) {
			setError( messageOf( reason ) );
		}
		setBusy( false );
	};

	return (
		<div>
			<MotionStyleSection { ...props } />
			<Switches { ...props } />
			<Defaults { ...props } />
			<SiteMotion { ...props } />
			<div className="letterplay-settings__save">
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ busy }
					disabled={ busy || ! unsaved }
					accessibleWhenDisabled
					onClick={ save }
				>
					{ __( 'Save changes', 'letterplay' ) }
				</Button>
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
			</div>
		</div>
	);
}
