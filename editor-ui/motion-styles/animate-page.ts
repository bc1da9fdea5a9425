import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Registry } from '../page/blocks';
import { writeChanges } from '../page/write';
import { fetchPlan } from './plan';

/** Writes a style's choices into the page's blocks as one undo step, and says how many got one. */
export async function animatePage(
	registry: Registry,
	styleId: string
): Promise< number > {
	const plan = await fetchPlan( registry, styleId );
	const { getBlockName } = registry.select( blockEditorStore );
	// A block may have gone while the server answered.
	const choices = plan.filter(
		( { clientId, isShared } ) => ! isShared && getBlockName( clientId )
	);
	writeChanges( registry, choices );
	return choices.length;
}
