import { onAbort } from '../environment/listen';
import { watchSight } from '../environment/sight';
import { watchStillness } from '../environment/stillness';
import { windowOf } from '../environment/window';
import type { Scrubbed } from '../timeline/roles/driver';
import { clampShare } from '../timeline/spans';
import { eachFrame, follow } from './follow';
import { followScene, sceneOf } from './scene-layer';
import { followsElement, scrollRange } from './scroll-range';
import {
	nativeTimelineOf,
	scrollGeometry,
	scrollPosition,
	scrollerOf,
} from './scroller';
import { findSource } from './source';

/** How fast the spring follows, with no smoothing and with the most. */
const TIGHTEST = 24;
const LOOSEST = 3;

function followScrolling( driven: Scrubbed, signal: AbortSignal ): void {
	const { host, layer } = driven;
	const { smoothing, scrollAxis, scrollSource } = layer;
	const view = windowOf( host );
	const isAcross = scrollAxis === 'x';
	const isAlwaysNear = ! followsElement( layer );
	const position = { value: 0, velocity: 0 };
	let scroller: HTMLElement | undefined;
	let timeline: AnimationTimeline | undefined;
	let start = 0;
	let end = 1;
	let isNear = isAlwaysNear;
	let stopFollowing: ( () => void ) | undefined;

	const report = ( isMoved: boolean ) =>
		driven.scrub( {
			progress: clampShare(
				( position.value - start ) / ( end - start )
			),
			native: timeline && { timeline, start, end },
			isNear,
			isMoved,
		} );

	function measure() {
		const source = layer.source && findSource( host, layer.source );
		// One that is hidden on this screen has no place to follow.
		const followed = source && source.offsetHeight > 0 ? source : host;
		const found = scrollerOf( followed, isAcross, scrollSource === 'page' );
		// Smoothing needs the main thread at each frame anyway.
		if ( found !== scroller && ! smoothing ) {
			timeline = nativeTimelineOf( found, scrollAxis );
		}
		scroller = found;
		[ start, end ] = scrollRange(
			scrollGeometry( followed, scroller, isAcross ),
			layer
		);
		position.value = scrollPosition( scroller, isAcross );
		report( false );
	}

	function glideAfter( box: HTMLElement, looseness: number ) {
		stopFollowing ??= eachFrame( view, ( seconds ) => {
			const isMoving = follow(
				position,
				scrollPosition( box, isAcross ),
				seconds,
				TIGHTEST - ( TIGHTEST - LOOSEST ) * looseness
			);
			report( true );
			if ( ! isMoving ) {
				stopFollowing = undefined;
			}
			return isMoving;
		} );
	}

	function onScroll() {
		if ( ! isNear || ! scroller ) {
			return;
		}
		if ( smoothing ) {
			glideAfter( scroller, smoothing );
		} else {
			position.value = scrollPosition( scroller, isAcross );
			report( true );
		}
	}

	// Lazy images and late fonts move the element, and change the body's size as they do.
	const sizes = new view.ResizeObserver( () => isNear && measure() );
	sizes.observe( host );
	sizes.observe( host.ownerDocument.body );
	const onSight = ( _: Element, isInSight: boolean ) => {
		isNear = isInSight || isAlwaysNear;
		measure();
	};
	watchSight( host, '100%', onSight, signal )( host );
	watchStillness( host, measure, signal );
	// A scene has drawn by now, and cannot wait a frame to be put in its place.
	if ( layer.crossing && isAlwaysNear ) {
		measure();
	}
	// Capturing hears every container too.
	view.addEventListener( 'scroll', onScroll, { capture: true, signal } );
	onAbort( signal, () => {
		sizes.disconnect();
		stopFollowing?.();
	} );
}

/** The animation's time is the scroll position, or its scene's. */
export default function scroll( driven: Scrubbed, signal: AbortSignal ): void {
	const scene = sceneOf( driven );
	if ( scene ) {
		followScene( scene, driven, signal );
	} else {
		followScrolling( driven, signal );
	}
}
