import { secondsLabel } from '../layers/labels';
import { tracksOnOneClock } from '../page/sequences';
import type { SurveyedLayer } from '../page/survey';
import { startPreview } from '../preview/session';
import { isRigid, retime, shortestOf } from './retime';
import { Timeline } from './timeline';
import { useLayerBars } from './use-layer-bars';

const STEP = 50;

/** The axis is whole seconds long, with at least this much left to drag into. */
const SPARE = 250;

export function SequenceTimeline( {
	title,
	layers,
}: {
	title: string;
	layers: SurveyedLayer[];
} ) {
	const barOf = useLayerBars();
	const end = Math.max( ...layers.map( ( { span } ) => span.end ) );
	const bars = layers.map( ( each ) => {
		const { layer, span } = each;
		return {
			...barOf( each, ( stretch ) => retime( layer, span, stretch ) ),
			start: span.start,
			end: span.end,
			earliest: span.leader?.cue,
			shortest: shortestOf( layer, span, STEP ),
			isRigid: isRigid( layer ),
			isEndless: layer.repeat < 0,
		};
	} );
	return (
		<Timeline
			title={ title }
			axis={ {
				length: 1000 * Math.ceil( ( end + SPARE ) / 1000 ),
				step: STEP,
				format: ( time ) => secondsLabel( time, 2 ),
			} }
			bars={ bars }
			film={ {
				open: () => startPreview( tracksOnOneClock( layers ) ),
				lengthOf: ( session ) => session.duration?.() ?? end,
			} }
		/>
	);
}
