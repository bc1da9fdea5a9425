import { playback } from '../features/playback';
import type { Layer } from '../schema/resolve';
import { createControls, type Controls } from './controls';
import { addPlayers } from './layers';

/** A drag has no animation of its own, so it is shown as a small pull and release. */
const pull = ( { dragAxis }: Layer ): Partial< Layer > => ( {
	form: 'loop',
	painter: undefined,
	keyframes: [
		{},
		{ x: dragAxis === 'y' ? 0 : 40, y: dragAxis === 'x' ? 0 : 16 },
		{},
	],
} );

/**
 * Plays layers for their author: now, whatever their triggers and the system's
 * settings, and always back to the element as it was.
 */
export function preview(
	element: HTMLElement,
	layers: Layer[],
	{ mount }: { mount?: HTMLElement } = {}
): Controls {
	const players = addPlayers(
		[],
		[ element ],
		layers.map( ( layer ) => ( {
			...layer,
			...( layer.repeat < 0 && { repeat: 1 } ),
			...( layer.trigger === 'scroll' && {
				duration: Math.max( layer.duration, 1500 ),
			} ),
			...( layer.trigger === 'drag' && pull( layer ) ),
		} ) ),
		playback,
		{ peers: new Set(), isStill: () => false, mount }
	);
	for ( const player of players ) {
		player.end = ( run ) => run.clear();
	}
	const controls = createControls( players, [], true );
	controls.play();
	return controls;
}
