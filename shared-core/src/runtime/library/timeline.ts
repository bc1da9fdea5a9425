import type { SplitTarget } from '../../text/library/options';
import { elementsOf } from '../../text/library/targets';
import type { Placement } from '../../timeline/spans';
import { Timeline } from '../../timeline/timeline';
import { allParts } from '../all-parts';
import { timelineOver } from '../chain';
import { visitorContext } from '../context';
import { createControls, type Controls } from '../controls';
import { createPlayers } from '../layers';
import { listOf, resolveCodeLayers } from './code-layers';
import type { Animations } from './options';

/** Milliseconds from the start, or `'-500'` and `'+500'` from the end so far. */
type At = number | string;

export type Segment = [
	target: SplitTarget,
	animation?: Animations,
	place?: { at?: At },
];

function placementOf( at: At = '+0' ): Placement {
	const milliseconds = Number( at );
	if ( ! isFinite( milliseconds ) ) {
		throw new RangeError(
			`Letterplay: "${ at }" is not a time. Use 500, '+500' or '-500'.`
		);
	}
	const isRelative = typeof at === 'string' && /^\s*[+-]/.test( at );
	return {
		at: ( _, endSoFar ) =>
			Math.max( 0, isRelative ? endSoFar + milliseconds : milliseconds ),
	};
}

/** Plays animations on one clock, each after those before it unless `at` says otherwise. Their triggers are not connected. */
export function timeline( segments: Segment[] ): Controls {
	// All are checked first, so that a bad one leaves nothing half made.
	const checked = segments.map( ( [ target, animation = {}, place ] ) => ( {
		elements: elementsOf( target ),
		layers: resolveCodeLayers( listOf( animation ) ).map( ( layer ) => ( {
			...layer,
			replay: 'once' as const,
		} ) ),
		placement: placementOf( place?.at ),
	} ) );

	const context = visitorContext( allParts );
	const root = new Timeline();
	const players = checked.flatMap( ( { elements, layers, placement } ) => {
		const own =
			elements.length > 0
				? createPlayers( elements, layers, context )
				: [];
		root.children.set( timelineOver( own, true ), placement );
		return own;
	} );

	const controls = createControls( root, players );
	if ( players.length > 0 ) {
		controls.play();
	} else {
		controls.destroy();
	}
	return controls;
}
