import { store as blockEditorStore } from '@wordpress/block-editor';
import type { Registry } from './blocks';

export const SCENE = 'letterplay/scroll-scene';

/** The scene that a block's layers can follow: the outermost, since a scene inside another is plain content. */
export const sceneAround = (
	{ select }: Pick< Registry, 'select' >,
	clientId: string
): string | undefined =>
	select( blockEditorStore ).getBlockParentsByBlockName(
		clientId,
		SCENE
	)[ 0 ];
