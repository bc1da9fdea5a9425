import type { Settings } from '../../schema/resolve-morph';
import { watchElements } from '../hydrate/watch';
import type { PartSource } from '../parts';
import { morphPartNamesOf } from './parts';
import { MorphPlayer } from './player';

const ATTRIBUTE = 'data-letterplay-morph';

/** Plays the morphs that WordPress rendered, now and as they are added. Returns the function that stops them. */
export const mountMorphs = (
	root: Document | Element,
	source: PartSource
): ( () => void ) =>
	watchElements( root, ATTRIBUTE, ( host ) => {
		const settings: Settings = JSON.parse(
			host.getAttribute( ATTRIBUTE ) as string
		);
		const names = morphPartNamesOf( settings );
		let player: MorphPlayer | undefined;
		let isRemoved = false;

		Promise.all( names.map( source.load ) )
			.then( () => {
				// A stage that another copy of this code already plays is a live region.
				const stage = host.querySelector< HTMLElement >(
					'letterplay-morph:not([aria-live])'
				);
				if (
					stage &&
					! isRemoved &&
					names.every( ( name ) => source.parts[ name ] )
				) {
					player = new MorphPlayer( host, stage, settings, source );
				}
			} )
			.catch( reportError );
		return () => {
			isRemoved = true;
			player?.destroy();
		};
	} );
