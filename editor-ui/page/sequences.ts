/** Which layers share a clock. */
import type { Track } from '../preview/session';
import type { Span } from './schedule';
import type { SurveyedLayer } from './survey';

interface Sequence {
	/** The layer whose trigger starts it. */
	first: SurveyedLayer;
	layers: SurveyedLayer[];
}

const rootOf = ( span: Span ): Span =>
	span.leader ? rootOf( span.leader ) : span;

/** Each layer that has followers, with them. All that starts as the page loads is one sequence. */
export function sequencesOf( layers: SurveyedLayer[] ): Sequence[] {
	const onLoad = layers.find( ( { layer } ) => layer.trigger === 'load' );
	const firstOf = ( { span }: SurveyedLayer ) => {
		const root = layers.find( ( other ) => other.span === rootOf( span ) );
		return root?.layer.trigger === 'load' ? onLoad : root;
	};
	const firsts = layers.map( firstOf );
	return layers
		.map( ( first ) => ( {
			first,
			layers: layers.filter( ( _, at ) => firsts[ at ] === first ),
		} ) )
		.filter( ( sequence ) => sequence.layers.length > 1 );
}

export function tracksOf( layers: SurveyedLayer[] ): Track[] {
	const clientIds = new Set( layers.map( ( { block } ) => block.clientId ) );
	return [ ...clientIds ].map( ( clientId ) => ( {
		clientId,
		layers: layers
			.filter( ( { block } ) => block.clientId === clientId )
			.map( ( { layer } ) => layer ),
	} ) );
}

/** On one clock, waiting for another layer is just a longer delay. */
export const tracksOnOneClock = ( layers: SurveyedLayer[] ): Track[] =>
	tracksOf(
		layers.map( ( each ) => ( {
			...each,
			layer: { ...each.layer, trigger: 'load', delay: each.span.start },
		} ) )
	);
