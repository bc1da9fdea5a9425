import type { Layer } from '../../shared-core/src/schema/resolve';
import { springCurve } from '../../shared-core/src/schema/spring';
import { staggerStep } from '../../shared-core/src/timeline/schedule/stagger-step';
import { isPhysicalSpring } from '../controls/easing-values';
import { findSource } from './source';

interface Part {
	id?: string;
	layers: { layer: Layer; pieces: number }[];
}

/** Milliseconds on a clock that starts when every block's own trigger fires. */
export interface Span {
	/** When its trigger fires. */
	cue: number;
	start: number;
	end: number;
	/** That of the layer that it follows. */
	leader?: Span;
	/** Why it will not wait as it was told to. */
	fault?: 'missing' | 'cycle';
}

/** An endless loop counts as one round. */
function lengthOf( layer: Layer, pieces: number ): number {
	const gaps = Math.max( 0, Math.min( pieces, layer.limit ?? pieces ) - 1 );
	const spread = layer.delays?.length
		? Math.max( ...layer.delays )
		: gaps * staggerStep( layer, gaps );
	const spring = { ...layer, easing: 'spring' } as const;
	const round =
		spread +
		( isPhysicalSpring( spring )
			? springCurve( spring ).duration
			: layer.duration );
	const repeats = Math.max( 0, layer.repeat ?? 0 );
	return (
		round + repeats * ( layer.cycle ?? round + ( layer.repeatDelay ?? 0 ) )
	);
}

/** When each layer of each part plays. */
export function schedule( parts: Part[] ): Span[][] {
	const spans = parts.map( (): Span[] => [] );
	const open = new Set< string >();

	/** Gives nothing for a layer that is itself waiting for the answer. */
	function spanOf( part: number, index: number ): Span | undefined {
		const key = `${ part } ${ index }`;
		if ( spans[ part ][ index ] || open.has( key ) ) {
			return spans[ part ][ index ];
		}
		open.add( key );
		const { layer, pieces } = parts[ part ].layers[ index ];
		const source = layer.source
			? findSource( parts, part, layer.source )
			: part;
		let fault: Span[ 'fault' ] = source < 0 ? 'missing' : undefined;
		let cue = 0;
		let followed: Span | undefined;
		if (
			! fault &&
			( layer.trigger === 'after' || layer.trigger === 'with' )
		) {
			const leader = layer.source ? 0 : index - 1;
			const led =
				parts[ source ].layers[ leader ] && spanOf( source, leader );
			if ( ! parts[ source ].layers[ leader ] ) {
				fault = 'missing';
			} else if ( ! led || led.fault === 'cycle' ) {
				fault = 'cycle';
			} else {
				followed = led;
				cue = layer.trigger === 'after' ? led.end : led.cue;
			}
		}
		const start = cue + layer.delay;
		spans[ part ][ index ] = {
			cue,
			start,
			end: start + lengthOf( layer, pieces ),
			leader: followed,
			fault,
		};
		return spans[ part ][ index ];
	}

	parts.forEach( ( { layers }, part ) =>
		layers.forEach( ( _, index ) => spanOf( part, index ) )
	);
	return spans;
}
