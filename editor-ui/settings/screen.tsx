import { SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { PresetManager } from '../presets/preset-manager';
import { Section } from './section';
import { SettingsForm } from './settings-form';

export function SettingsScreen() {
	const notices = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);
	const { removeNotice } = useDispatch( noticesStore );

	// The section that a link names was not there when the browser looked for it.
	useEffect( () => {
		document.getElementById( window.location.hash.slice( 1 ) )?.focus();
	}, [] );

	return (
		<div className="letterplay-settings">
			<SettingsForm />
			<Section
				id="presets"
				title={ __( 'Presets', 'letterplay' ) }
				description={ __(
					'Saved animations that any block can use. Changes here apply at once. An export also holds your motion styles.',
					'letterplay'
				) }
			>
				<PresetManager />
			</Section>
			<SnackbarList
				className="letterplay-settings__snackbars"
				notices={ notices.map( ( { id, content } ) => ( {
					id,
					content,
				} ) ) }
				onRemove={ removeNotice }
			/>
		</div>
	);
}
