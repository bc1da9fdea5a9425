import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Registry } from './blocks';

/** Controls that report one choice as many changes. */
const CONTINUOUS =
	'input:not([type=checkbox],[type=radio]),textarea,[role=slider]';

/** The rest after which the same control makes a new choice, as in the editor's own typing. */
const REST = 1000;

let last: { control: Element | null; time: number } | undefined;

/**
 * Makes the next change a step of its own, unless it goes on with a drag or with typing.
 * The editor merges changes to one attribute, and all of ours are to one.
 */
export function beginUndoStep( registry: Registry ) {
	// eslint-disable-next-line @wordpress/no-global-active-element -- The controls are never in the canvas.
	const control = document.activeElement;
	const time = Date.now();
	const goesOn =
		last?.control === control &&
		time - last.time < REST &&
		control?.matches( CONTINUOUS );
	last = { control, time };
	if ( ! goesOn ) {
		registry
			.dispatch( blockEditorStore )
			.__unstableMarkLastChangeAsPersistent();
	}
}
