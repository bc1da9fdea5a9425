import type { Watcher } from '../../timeline/roles/player';

/** The milliseconds over which a rush is judged. */
const SPAN = 500;
const MOST_ENTRANCES = 12;
/** A jump or two, to an anchor say, is no rush. */
const MOST_STEPS = 3;

const arrivals: Array< { top: number; show: () => void } > = [];

function isRush(): boolean {
	const steps = new Set( arrivals.map( ( { top } ) => top ) );
	return (
		arrivals.length > MOST_ENTRANCES &&
		steps.size > MOST_STEPS &&
		Math.abs( scrollY - arrivals[ 0 ].top ) > innerHeight
	);
}

/**
 * If the visitor is scrolling past many entrances, faster than they can play,
 * this shows them all: they would leave the screen blank, and stall a slow phone.
 */
export const showIfRushed: Watcher = ( player ) => {
	if ( player.layer.form !== 'entrance' ) {
		return;
	}
	player.on( 'due', ( subjects ) => {
		arrivals.push( {
			top: scrollY,
			show: () => player.settle( subjects ),
		} );
		setTimeout( () => arrivals.shift(), SPAN );
		if ( isRush() ) {
			arrivals.forEach( ( { show } ) => show() );
		}
	} );
};
