import {
	isPaused,
	onPauseChange,
	setPaused,
} from '../../shared-core/src/environment/pause';
import { whenParsed } from '../../shared-core/src/runtime/hydrate/ready';
import { watchElements } from '../../shared-core/src/runtime/hydrate/watch';

const FLOATING = '.is-floating > *';

const isShown = ( button: HTMLElement ) =>
	button.offsetWidth > 0 &&
	getComputedStyle( button ).visibility === 'visible';

/** The floating button stands in only while the page shows none of its own, which may depend on the screen. */
function updateFloating() {
	const buttons = [
		...document.querySelectorAll< HTMLElement >(
			'[data-letterplay-pause]'
		),
	];
	const hasOwn = buttons.some(
		( button ) => ! button.matches( FLOATING ) && isShown( button )
	);
	if ( ! hasOwn ) {
		const spare = document.querySelector< HTMLTemplateElement >(
			'template#letterplay-spare-pause'
		);
		spare?.replaceWith( spare.content );
	}
	for ( const button of buttons ) {
		button.hidden = hasOwn && button.matches( FLOATING );
	}
}

const sizes = new ResizeObserver( updateFloating );
// A media query may change its visibility and leave its size.
addEventListener( 'resize', updateFloating );

watchElements( document, 'data-letterplay-pause', ( button ) => {
	const show = () => {
		const [ pauseFace, playFace ] = button.children;
		pauseFace.toggleAttribute( 'hidden', isPaused() );
		playFace.toggleAttribute( 'hidden', ! isPaused() );
	};
	show();
	button.hidden = false;
	updateFloating();
	sizes.observe( button );
	// A property, so that a script that is included twice toggles once.
	button.onclick = () => setPaused( ! isPaused() );
	const stopListening = onPauseChange( show );
	return () => {
		stopListening();
		sizes.unobserve( button );
		updateFloating();
	};
} );

// A filter may have removed the page's only block.
whenParsed( updateFloating );
