import {
	isPaused,
	onPauseChange,
	setPaused,
} from '../../shared-core/src/environment/pause';
import { watchElements } from '../../shared-core/src/runtime/hydrate/watch';

watchElements( document, 'data-letterplay-pause', ( button ) => {
	const show = () => {
		const [ pauseFace, playFace ] = button.children;
		pauseFace.toggleAttribute( 'hidden', isPaused() );
		playFace.toggleAttribute( 'hidden', ! isPaused() );
	};
	show();
	button.hidden = false;
	// A property, so that a script that is included twice toggles once.
	button.onclick = () => setPaused( ! isPaused() );
	return onPauseChange( show );
} );
