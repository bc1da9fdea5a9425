import { groupNeighbours } from '../fragments';
import { pixels } from '../styles';
import type { RichJob } from './model';

/**
 * Ruby spreads the shorter of its two texts over the longer, and browsers count
 * that room into the letters' boxes. This gives each letter its own place back.
 */
export function tightenRuby( { fragments, ruler }: RichJob ) {
	const inRuby = fragments.filter(
		( { run } ) =>
			run.look.spread && run.node.parentElement?.closest( 'ruby' )
	);
	for ( const letters of groupNeighbours(
		inRuby,
		( before, after ) => before.run === after.run
	) ) {
		const room = letters.map(
			( { box: at, run, content } ) =>
				at.width -
				ruler( run.look, content ).width -
				pixels( run.look.style.letterSpacing )
		);
		const last = room[ room.length - 1 ];
		// Either every letter is centred in its box, or the first has the same margin as the last.
		const centred = room.every( ( own ) => Math.abs( own - last ) < 0.1 );
		letters.forEach( ( { box: at }, i ) => {
			if ( last > 1 && room[ i ] > 1 ) {
				if ( centred ) {
					at.x += last / 2;
				} else if ( i === 0 ) {
					at.x += last;
				}
				at.width -= room[ i ];
			}
		} );
	}
}
