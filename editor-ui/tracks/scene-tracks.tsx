import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { sceneAround } from '../page/scene';
import { tracksOf } from '../page/sequences';
import { layersOf, type SurveyedBlock } from '../page/survey';
import { useSurvey } from '../page/use-survey';
import { startScenePreview, type PoseScene } from '../preview/scene';
import { scrollAxis, scrollPatch, scrollStretch } from './scroll-axis';
import { Timeline } from './timeline';
import { useLayerBars } from './use-layer-bars';

/** The milliseconds in which the play button passes one screen of scrolling. */
const SCREEN_TIME = 1500;

interface Props {
	clientId: string;
	/** For how many screens it is held. */
	screens?: number;
	title?: string;
	onSeek?: PoseScene;
}

/** For a caller that has surveyed the page. */
export function SceneTimeline( {
	clientId,
	screens = 2,
	title = __( 'Scene', 'letterplay' ),
	onSeek,
	blocks,
}: Props & { blocks: SurveyedBlock[] } ) {
	const registry = useRegistry();
	const barOf = useLayerBars();
	const layers = layersOf( blocks ).filter(
		( { block, layer } ) =>
			layer.scrollSource === 'scene' &&
			sceneAround( registry, block.clientId ) === clientId
	);
	const bars = layers.map( ( each ) => ( {
		...barOf( each, scrollPatch ),
		...scrollStretch( each.layer ),
	} ) );
	return (
		<Timeline
			title={ title }
			axis={ scrollAxis }
			bars={ bars }
			film={ {
				open: () =>
					startScenePreview( clientId, tracksOf( layers ), onSeek ),
				lengthOf: () => scrollAxis.length,
				runTime: SCREEN_TIME * Math.max( 1, screens ),
			} }
		>
			{ ! bars.length && (
				<p className="letterplay-help">
					{ __(
						'A block inside gets a track here when its animation’s trigger is “In step with its scene”.',
						'letterplay'
					) }
				</p>
			) }
		</Timeline>
	);
}

/** A Scroll Scene's scrubber, and a track for each layer that follows it. */
export const SceneTracks = ( props: Props ) => (
	<SceneTimeline { ...props } blocks={ useSurvey() ?? [] } />
);
