import { pin } from '../environment/pin';
import { isOffOn } from '../environment/screen';
import type { Layer } from '../schema/resolve';
import { followPosition } from '../timeline/follow';
import type { Scrub } from '../timeline/roles/driver';
import type { Player } from '../timeline/roles/player';
import { isEmptyBoxAt } from './empty-box';

/** A bar that only grows reports the scrolling, as a scrollbar does, and is no motion of its own. */
const isIndicator = ( { form, keyframes }: Layer ) =>
	form === 'state' &&
	keyframes
		.flatMap( Object.keys )
		.every( ( key ) => [ 'at', 'scaleX', 'clip' ].includes( key ) );

/** Gives the function that lets clicks through what is unseen at its start. A track would keep the main thread busy while it scrolls. */
function createBypass( player: Player ): ( isAtStart: boolean ) => void {
	const { layer } = player;
	const isEmptyAtStart =
		( layer.form === 'entrance' || layer.form === 'state' ) &&
		isEmptyBoxAt( layer, 0 );
	let pins: Animation[] = [];
	function update( isAtStart: boolean ) {
		if ( ! isAtStart ) {
			pins.splice( 0 ).forEach( ( held ) => held.cancel() );
		} else if ( isEmptyAtStart && pins.length === 0 ) {
			pins = player.subjects.map( ( subject ) =>
				pin( subject, { pointerEvents: 'none' } )
			);
		}
	}
	player.on( 'draw', ( run ) => run.onErase( () => update( false ) ) );
	return update;
}

type Scrubber = ( position: Scrub ) => void;

function createScrubber( player: Player ): Scrubber {
	const { layer, pending, timeline } = player;
	const { form } = layer;
	// What was shown at once stays so until the visitor has come to where it is at rest anyway.
	let isShown = form === 'entrance' && pending.size === 0;
	const bypass = createBypass( player );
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
			bypass( progress === 0 );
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
