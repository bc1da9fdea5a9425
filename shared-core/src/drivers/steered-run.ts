import type { Player, Run } from '../timeline/roles/player';
import type { Renderer } from '../timeline/roles/renderer';

/** Starts a run that lasts until its driver clears it. If drawing fails, the layer stops and the content shows. */
export function steeredRun(
	player: Player,
	subject: HTMLElement,
	renderer?: Renderer
): Run | undefined {
	try {
		const run = player.draw( [ subject ], {
			renderer,
			onFinish: () => undefined,
		} );
		// Text that wraps anew is drawn anew, with tracks that the driver knows nothing of.
		run.onErase( () => queueMicrotask( () => run.isDrawn && run.clear() ) );
		player.announce( 'start' );
		return run;
	} catch ( error ) {
		player.destroy();
		reportError( error );
		return undefined;
	}
}
