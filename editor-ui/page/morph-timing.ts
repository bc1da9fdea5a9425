import { store as blockEditorStore } from '@wordpress/block-editor';
import { resolveMorph } from '../../shared-core/src/schema/resolve-morph';
import { isBlank, type MorphAttributes } from '../morph/attributes';
import { isMorph, type PageBlock, type Registry } from './blocks';

/** When a Letter Morph's first change comes, and whether more follow. */
export function morphTiming( registry: Registry, block: PageBlock ) {
	if ( ! isMorph( block ) ) {
		return undefined;
	}
	const { phrases, options } = registry
		.select( blockEditorStore )
		.getBlockAttributes( block.clientId ) as MorphAttributes;
	const { trigger, delay, hold, duration, repeat } = resolveMorph( options );
	const count = phrases.filter( ( phrase ) => ! isBlank( phrase ) ).length;
	const isAutomatic = trigger === 'view' || trigger === 'load';
	const start = isAutomatic ? delay + hold : 0;
	return count > 1
		? {
				trigger,
				span: { start, end: start + duration },
				goesOn: isAutomatic && ( repeat !== 'once' || count > 2 ),
			}
		: undefined;
}
