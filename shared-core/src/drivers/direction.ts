import { listen } from '../environment/listen';
import { isOffOn } from '../environment/screen';
import { watchStillness } from '../environment/stillness';
import { windowOf } from '../environment/window';
import type { Player } from '../timeline/roles/player';
import { scrollerOf } from './scroller';
import { nextHeading, type Heading } from './scrolling/heading';
import {
	backWhenScrolled,
	isOnItsWay,
	outerBoxOf,
	stick,
} from './scrolling/stick';
import { isPinned } from './trigger-line';

/** The keyboard is in it, or one of its menus is open. */
const IN_USE = ':focus-visible,[aria-expanded=true],[aria-modal=true]';

/** Text must stay legible, so where motion is ruled out a background is simply there. */
function showAtOnce( player: Player, isHeld: boolean ): void {
	player.timeline.clear();
	if ( isHeld ) {
		player.draw().tracks.animations.forEach( ( track ) => track.finish() );
	}
}

/** The `scroll-down`, `scroll-up` and `scrolled` triggers. */
export default function direction( player: Player, signal: AbortSignal ): void {
	const { host, layer, siblings } = player;
	const { trigger, scrollOffset, sticky, backdrop, offOn } = layer;
	const isByDirection = trigger !== 'scrolled';
	const box = outerBoxOf( host );
	const isMadeSticky =
		sticky && ! isOffOn( offOn ) && stick( host, box, signal );
	const back =
		isMadeSticky && ! siblings.some( ( other ) => other.layer.backdrop )
			? backWhenScrolled( host, signal )
			: undefined;
	let scroller = scrollerOf( host, false, false );
	let position = scroller.scrollTop;
	let heading: Heading = { furthest: position };
	let isHeld = false;

	function setHeld( isNow: boolean ) {
		if ( isNow === isHeld ) {
			return;
		}
		isHeld = isNow;
		if ( backdrop && player.isStill() ) {
			showAtOnce( player, isHeld && ! isOffOn( offOn ) );
		} else {
			player.subjects.forEach( ( subject ) =>
				player.hold( subject, isHeld )
			);
		}
	}

	const mayLeave = () =>
		! host.matches( IN_USE ) &&
		! host.querySelector( IN_USE ) &&
		! isOnItsWay( box, scroller );

	function update() {
		// The bounce at the end of a page is no turn.
		position = Math.min(
			scroller.scrollTop,
			scroller.scrollHeight - scroller.clientHeight
		);
		heading = nextHeading( heading, Math.max( 0, position ) );
		const isCalledFor =
			! isByDirection ||
			( trigger === `scroll-${ heading.way }` &&
				( isHeld || mayLeave() ) );
		back?.( position > 0 );
		setHeld( position > scrollOffset && isCalledFor );
	}

	function onScroll( { target }: Event ) {
		// A box may have begun to scroll only since, as its content loaded.
		if (
			target !== scroller &&
			target !== host.ownerDocument &&
			( target as Node ).contains( host )
		) {
			scroller = scrollerOf( host, false, false );
		}
		update();
	}

	function comeBack() {
		const wasAway = player.runs.length > 0;
		heading = { furthest: heading.furthest };
		setHeld( false );
		if ( wasAway ) {
			player.settle();
		}
		if ( wasAway && isPinned( host ) ) {
			// The browser has just scrolled after what has focus, which was off the screen.
			scroller.scrollTo( { top: position, behavior: 'instant' } );
		}
	}

	// It is held anew after whatever showed it at rest, such as a print.
	player.on( 'settle', () => {
		isHeld &&= player.isStill() && ! backdrop;
	} );
	if ( isByDirection ) {
		listen( host, 'focusin', comeBack, signal );
	}
	watchStillness( host, update, signal );
	// Capturing hears every container too.
	windowOf( host ).addEventListener( 'scroll', onScroll, {
		capture: true,
		signal,
	} );
	update();
}
