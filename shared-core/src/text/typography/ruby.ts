import type { RichFragment, RichJob } from './model';

/**
 * Ruby spreads the shorter of its two texts over the longer, and browsers count
 * that room into the letters' boxes. This gives each letter its own place back.
 */
export function tightenRuby( { fragments, ruler }: RichJob ) {
	const runs = new Map< unknown, RichFragment[] >();
	for ( const fragment of fragments ) {
		const { run } = fragment;
		if (
			run.look.spread &&
			run.node.parentElement?.closest( 'ruby' ) &&
			! runs.get( run )?.push( fragment )
		) {
			runs.set( run, [ fragment ] );
		}
	}
	for ( const letters of runs.values() ) {
		const room = letters.map(
			( { box: at, run, content } ) =>
				at.width -
				ruler( run.look, content ).width -
				( parseFloat( run.look.style.letterSpacing ) || 0 )
		);
		const last = room[ room.length - 1 ];
		// Either every letter is centred in its box, or the first has the same margin as the last.
		const centred = room.every( ( own ) => Math.abs( own - last ) < 0.1 );
		letters.forEach( ( { box: at }, i ) => {
			if ( last > 1 && room[ i ] > 1 ) {
				at.x += centred ? last / 2 : last * +! i;
				at.width -= room[ i ];
			}
		} );
	}
}
