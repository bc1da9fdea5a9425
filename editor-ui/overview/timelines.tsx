import { store as blockEditorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { triggerLabel } from '../layers/labels';
import { SCENE } from '../page/scene';
import { sequencesOf } from '../page/sequences';
import { layersOf, type SurveyedBlock } from '../page/survey';
import { poseScene } from '../scene/pose';
import { SceneTimeline } from '../tracks/scene-tracks';
import { SequenceTimeline } from '../tracks/sequence-timeline';

function useOuterScenes(): string[] {
	const joined = useSelect( ( select ) => {
		const { getBlocksByName, getBlockParentsByBlockName } =
			select( blockEditorStore );
		return getBlocksByName( SCENE )
			.filter(
				( clientId: string ) =>
					! getBlockParentsByBlockName( clientId, SCENE ).length
			)
			.join();
	}, [] );
	return joined ? joined.split( ',' ) : [];
}

/** One timeline for each sequence and each scene. */
export function Timelines( { blocks }: { blocks: SurveyedBlock[] } ) {
	const scenes = useOuterScenes();
	return (
		<>
			{ sequencesOf( layersOf( blocks ) ).map( ( { first, layers } ) => (
				<SequenceTimeline
					key={ `${ first.block.clientId } ${ first.index }` }
					title={ triggerLabel( first.layer ) }
					layers={ layers }
				/>
			) ) }
			{ scenes.map( ( clientId, index ) => (
				<SceneTimeline
					key={ clientId }
					clientId={ clientId }
					blocks={ blocks }
					onSeek={ ( progress ) => poseScene( clientId, progress ) }
					title={ sprintf(
						/* translators: %d: Its number, counted from the top of the page. */
						__( 'Scroll Scene %d', 'letterplay' ),
						index + 1
					) }
				/>
			) ) }
		</>
	);
}
