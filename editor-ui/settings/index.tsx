import { createRoot } from '@wordpress/element';
import { SettingsScreen } from './screen';
import '../controls/style.scss';
import './style.scss';

const container = document.getElementById( 'letterplay-settings' );
if ( container ) {
	createRoot( container ).render( <SettingsScreen /> );
}
