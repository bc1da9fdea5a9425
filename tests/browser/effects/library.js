import { animate } from '../../../shared-core/src/runtime/library/animate';

export { effects } from '../../../shared-core/src/effects/catalogue';
export { preview } from '../../../shared-core/src/runtime/preview';
export { resolveLayers } from '../../../shared-core/src/schema/resolve';

/** Plays an animation as a page would, and gives its controls, paused as it starts. */
export const started = ( element, options ) =>
	new Promise( ( resolve ) => {
		const controls = animate( element, { trigger: 'load', ...options } );
		const hold = () => {
			controls.pause();
			resolve( controls );
		};
		if ( controls.playing ) {
			hold();
		} else {
			element.addEventListener( 'letterplay:start', hold, {
				once: true,
			} );
		}
	} );
