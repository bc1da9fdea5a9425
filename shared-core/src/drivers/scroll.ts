import { listen } from '../runtime/listen';
import { endOf, steer } from '../runtime/steer';
import type { Feature, Player, Run, Stop } from '../runtime/types';
import { PAUSE_EVENT } from '../environment/pause';
import { isOffOn } from '../environment/screen';
import { windowOf } from '../environment/window';
import { eachFrame, follow } from './follow';
import { scrollRange } from './scroll-range';
import { scrollGeometry, scrollPosition, scrollerOf } from './scroller';

interface WithScrollTimeline {
	ScrollTimeline?: new ( options: {
		source: Element;
		axis: string;
	} ) => AnimationTimeline;
}

function link( player: Player ): void {
	const { host, layer, context, runs, pending, build, settle } = player;
	const { form, smoothing, scrollAxis, scrollSource } = layer;
	const view = windowOf( host );
	const isAcross = scrollAxis === 'x';
	// Smoothing and painters need the main thread at each frame anyway.
	const Timeline =
		! smoothing &&
		! layer.painter &&
		( view as unknown as WithScrollTimeline ).ScrollTimeline;
	// A bar that only grows reports the scrolling, as a scrollbar does, and is no motion of its own.
	const isIndicator =
		form === 'state' &&
		layer.keyframes.every( ( step ) =>
			Object.keys( step ).every( ( key ) =>
				/^(at|scaleX|clip)$/.test( key )
			)
		);
	const position = { value: 0, velocity: 0 };
	let scroller: HTMLElement;
	let start = 0;
	let end = 1;
	let before = 0;
	let isNear = scrollSource !== 'element';
	// An entrance that was shown already stays so until the visitor has scrolled to its end.
	let isShown = form === 'entrance' && ! pending.size;
	let stopFollowing: Stop | undefined;

	const progress = () =>
		Math.max(
			0,
			Math.min( 1, ( position.value - start ) / ( end - start ) )
		);
	const place = ( run: Run ) => {
		if ( Timeline ) {
			for ( const animation of run.animations ) {
				Object.assign( animation, {
					rangeStart: start + 'px',
					rangeEnd: end + 'px',
				} );
			}
		} else {
			steer( run, progress() * endOf( run ), 1, false );
		}
	};
	player.build = ( subjects ) => {
		const run = build( subjects );
		if ( Timeline ) {
			const timeline = new Timeline( {
				source: scroller,
				axis: scrollAxis,
			} );
			run.animations.forEach(
				( animation ) => ( animation.timeline = timeline )
			);
		}
		place( run );
		return run;
	};
	// Scrolling back undoes any end, so `update` decides when a run goes.
	player.end = () => {};
	player.settle = () => {
		isShown = form !== 'state';
		settle();
	};

	const update = () => {
		const now = progress();
		const isAtRest =
			form === 'entrance' ? now === 1 : form === 'exit' && ! now;
		isShown &&= ! isAtRest;
		if (
			isShown ||
			isAtRest ||
			! isNear ||
			( context.isStill( player ) &&
				( ! isIndicator || isOffOn( layer.offOn ) ) )
		) {
			runs.forEach( ( run ) => run.clear() );
			if ( pending.size && isNear ) {
				settle();
			}
		} else if ( ! runs.size ) {
			try {
				player.build();
			} catch ( error ) {
				player.destroy();
				reportError( error );
			}
		} else if ( ! Timeline ) {
			runs.forEach( place );
		}
		if ( now && ! before ) {
			player.emit( 'start' );
		}
		if ( now === 1 && before < 1 ) {
			player.emit( 'end' );
		}
		before = now;
	};
	const measure = () => {
		const previous = scroller;
		scroller = scrollerOf( host, isAcross, scrollSource === 'page' );
		[ start, end ] = scrollRange(
			scrollGeometry( host, scroller, isAcross ),
			layer
		);
		position.value = scrollPosition( scroller, isAcross );
		runs.forEach( ( run ) =>
			scroller === previous ? place( run ) : run.clear()
		);
		update();
	};
	const onScroll = () => {
		if ( ! smoothing ) {
			position.value = scrollPosition( scroller, isAcross );
			return update();
		}
		stopFollowing ??= eachFrame( view, ( seconds ) => {
			const isMoving = follow(
				position,
				scrollPosition( scroller, isAcross ),
				seconds,
				24 - 21 * smoothing
			);
			update();
			if ( ! isMoving ) {
				stopFollowing = undefined;
			}
			return isMoving;
		} );
	};

	// Lazy images and late fonts move the element, and change the body's size as they do.
	const sizes = new view.ResizeObserver( () => isNear && measure() );
	[ host, host.ownerDocument.body ].forEach( ( element ) =>
		sizes.observe( element )
	);
	const nearness = new view.IntersectionObserver(
		( entries ) => {
			isNear =
				entries.at( -1 )?.isIntersecting || scrollSource !== 'element';
			measure();
		},
		{ rootMargin: '100%' }
	);
	nearness.observe( host );
	// Capturing hears every container too.
	const onAnyScroll = () => isNear && scroller && onScroll();
	view.addEventListener( 'scroll', onAnyScroll, true );
	listen( player, view, 'resize afterprint', measure );
	listen( player, host.ownerDocument, PAUSE_EVENT, measure );
	player.stops.push( () => {
		view.removeEventListener( 'scroll', onAnyScroll, true );
		sizes.disconnect();
		nearness.disconnect();
		stopFollowing?.();
	} );
}

/** The `scroll` trigger: the animation's time is the scroll position. */
export const scroll: Feature = ( player ) => {
	player.arm = () => link( player );
};
