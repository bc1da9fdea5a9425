import type { PieceElement, Scenery } from '../text/types';
import type { Timeline } from '../timeline/timeline';
import type { Timing } from '../timeline/tracks';

/** Mostly there early in its piece's time, so that text never stands without its background. */
const QUICKLY = 'cubic-bezier(.2,1,.4,1)';

/** Has what no piece carries fade in with the first of its pieces to come, or out with the last to go. */
export function fadeScenery(
	scenery: Scenery[],
	pieces: PieceElement[],
	isExit: boolean,
	waits: number[],
	timingOf: ( index: number ) => Timing,
	timeline: Timeline
): void {
	const nodes = pieces.map( ( { piece } ) => piece.node );
	const indexes = [ ...pieces.keys() ].sort( ( a, b ) =>
		isExit ? waits[ b ] - waits[ a ] : waits[ a ] - waits[ b ]
	);
	for ( const { pseudo, element, absent, goesWith } of scenery ) {
		const isOwn = goesWith?.( nodes );
		const index = indexes.find( ( at ) => isOwn?.( at ) ) ?? indexes[ 0 ];
		const { effect } = timeline.add(
			element,
			[
				{
					...( absent ?? { opacity: 0 } ),
					offset: isExit ? 1 : 0,
					easing: QUICKLY,
				},
			],
			timingOf( index )
		);
		( effect as KeyframeEffect ).pseudoElement = pseudo ?? null;
	}
}
