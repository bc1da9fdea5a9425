import { store as blockEditorStore } from '@wordpress/block-editor';
import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { usePresets } from '../presets';
import { settingsOf, storedListOf } from '../stored/settings';
import { readBlock, type PageBlock } from './blocks';
import { writeAnimations } from './write';

export interface AnimatedBlock extends PageBlock {
	setAnimations: ( animations: unknown[], preset?: string ) => void;
}

/** Changes when the block's animation does, and not when its text does. */
export function useAnimatedBlock( clientId: string ): AnimatedBlock {
	const registry = useRegistry();
	const presets = usePresets();
	const stored = useSelect(
		( select ) => {
			const { getBlockName, getBlockAttributes } =
				select( blockEditorStore );
			const attributes = getBlockAttributes( clientId );
			return {
				list: storedListOf(
					getBlockName( clientId ) ?? '',
					attributes
				),
				preset: settingsOf( attributes ).preset,
				id: settingsOf( attributes ).id,
			};
		},
		[ clientId ]
	);
	return useMemo(
		() => ( {
			...readBlock( registry, clientId, presets ),
			setAnimations: ( animations, preset ) =>
				writeAnimations( registry, clientId, animations, preset ),
		} ),
		// eslint-disable-next-line react-hooks/exhaustive-deps -- `stored` says when to read again.
		[ registry, clientId, presets, stored ]
	);
}
