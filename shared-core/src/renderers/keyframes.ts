import type { Step } from '../schema/step';
import type { Canvas } from '../timeline/roles/renderer';

/** Plays the layer's steps on each target. Several effects are dealt out in turn. */
export function keyframes( { layer, targets, compile, add }: Canvas ): void {
	const effects: Step[][] = layer.dealt ?? [ layer.keyframes ];
	const frames = effects.map( compile );
	targets.forEach( ( target, index ) =>
		add( target, frames[ index % frames.length ], index )
	);
}
