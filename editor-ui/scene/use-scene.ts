import { store as blockEditorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';

const SCENE_BLOCK = 'letterplay/scroll-scene';

/** Where a scene stands on the page, and what it holds. */
export interface SceneFacts {
	count: number;
	isNested: boolean;
	hasVideo: boolean;
}

export const useSceneFacts = ( clientId: string ): SceneFacts =>
	useSelect(
		( select ) => {
			const {
				getBlockCount,
				getBlockParents,
				getBlockParentsByBlockName,
				getBlocksByName,
			} = select( blockEditorStore );
			return {
				count: getBlockCount( clientId ),
				isNested:
					getBlockParentsByBlockName( clientId, SCENE_BLOCK ).length >
					0,
				hasVideo: getBlocksByName( 'core/video' ).some(
					( video: string ) =>
						getBlockParents( video ).includes( clientId )
				),
			};
		},
		[ clientId ]
	);
