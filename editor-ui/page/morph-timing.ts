import { store as blockEditorStore } from '@wordpress/block-editor';
import { resolveMorph } from '../../shared-core/src/morph/resolve';
import { isBlank, type MorphAttributes } from '../morph/attributes';
import type { PageBlock, Registry } from './blocks';

/** A Letter Morph moves with no layer at all. This is when its first change comes, and whether more follow. */
export function morphTiming( registry: Registry, block: PageBlock ) {
	if ( block.name !== 'letterplay/letter-morph' ) {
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
