import { store as blockEditorStore } from '@wordpress/block-editor';
import { aboutFamily } from '../layers/catalogue';
import { appendLayer } from '../layers/edit';
import { MAX_LAYERS, viewOf } from '../layers/view';
import { canAnimate, canSplit } from '../page/abilities';
import { readBlock, type Registry } from '../page/blocks';
import { writeAnimations } from '../page/write';
import type { Preset } from '../presets/preset';
import type { Stored } from '../stored/record';

const drawsOnMarks = ( layer: Stored ) =>
	aboutFamily( viewOf( layer ).effect.family ).marks;

const isAsAdded = ( layer: Stored ) =>
	layer.effect === 'highlight' &&
	Object.keys( layer ).every(
		( key ) => key === 'effect' || key === 'trigger'
	);

/** Marked words need a layer that draws on them. With the last mark it goes again, or it would draw on all. */
export function syncHighlightLayer(
	registry: Registry,
	clientId: string,
	presets: Preset[],
	hasMarks: boolean
) {
	const { name, animations } = readBlock( registry, clientId, presets );
	if ( ! canSplit( name ) || ! canAnimate( registry.select, clientId ) ) {
		return;
	}
	if ( ! hasMarks ) {
		if ( animations.some( isAsAdded ) ) {
			writeAnimations(
				registry,
				clientId,
				animations.filter( ( layer ) => ! isAsAdded( layer ) )
			);
		}
		return;
	}
	const isDrawn = [
		clientId,
		...registry.select( blockEditorStore ).getBlockParents( clientId ),
	].some( ( id ) =>
		readBlock( registry, id, presets ).animations.some( drawsOnMarks )
	);
	if ( ! isDrawn && animations.length < MAX_LAYERS ) {
		writeAnimations(
			registry,
			clientId,
			appendLayer( animations, { effect: 'highlight' } )
		);
	}
}
