import { isOffOn } from '../environment/screen';
import type { Layer } from '../schema/resolve';
import { followPosition } from '../timeline/follow';
import type { Scrub } from '../timeline/roles/driver';
import type { Player } from '../timeline/roles/player';

/** A bar that only grows reports the scrolling, as a scrollbar does, and is no motion of its own. */
const isIndicator = ( { form, keyframes }: Layer ) =>
	form === 'state' &&
	keyframes
		.flatMap( Object.keys )
		.every( ( key ) => [ 'at', 'scaleX', 'clip' ].includes( key ) );

type Scrubber = ( position: Scrub ) => void;

function createScrubber( player: Player ): Scrubber {
	const { layer, pending, timeline } = player;
	const { form } = layer;
	// What was shown at once stays so until the visitor has come to where it is at rest anyway.
	let isShown = form === 'entrance' && pending.size === 0;
	let before = 0;
	let isStill: boolean | undefined;
	player.on( 'settle', () => {
		isShown = form !== 'state';
	} );

	const isRuledOut = () =>
		player.isStill() &&
		( ! isIndicator( layer ) || isOffOn( layer.offOn ) );

	function show( position: Scrub ) {
		const { progress, isNear, isMoved, isOff } = position;
		// Asking is dear, and a driver measures again whenever the answer may have changed.
		if ( ! isMoved || isStill === undefined ) {
			isStill = isRuledOut();
		}
		const isAtRest =
			( form === 'entrance' && progress === 1 ) ||
			( form === 'exit' && progress === 0 );
		if ( isShown || isAtRest || ! isNear || isOff || isStill ) {
			timeline.clear();
			if ( pending.size > 0 && isNear ) {
				player.settle();
			}
			isShown &&= ! isAtRest;
		} else {
			followPosition( timeline, position );
		}
	}

	return ( position ) => {
		// A program that took it over, by `seek()` say, keeps it until the visitor moves.
		const isTakenOver = timeline.isDrawn && ! timeline.position;
		if ( isTakenOver && ! position.isMoved ) {
			return;
		}
		try {
			show( position );
		} catch ( error ) {
			player.destroy();
			reportError( error );
		}
		const { progress } = position;
		if ( progress > 0 && before === 0 ) {
			player.announce( 'start' );
		}
		if ( progress === 1 && before < 1 ) {
			player.announce( 'end' );
		}
		before = progress;
	};
}

const scrubbers = new WeakMap< Player, Scrubber >();

/** Puts a layer at a position. It is drawn only while it differs from the page at rest. */
export function scrub( player: Player, position: Scrub ): void {
	const scrubber = scrubbers.get( player ) ?? createScrubber( player );
	scrubbers.set( player, scrubber );
	scrubber( position );
}
