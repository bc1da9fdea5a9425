import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import { positionWithin } from '../timeline/position-within';
import type { Scrubbed } from '../timeline/roles/driver';
import type { Span } from '../timeline/spans';
import {
	channelOf,
	HORIZONTAL_SCENE,
	OUTER_SCENE,
	type SceneChannel,
} from './scene-channel';
import { scrollRange } from './scroll-range';
import { scrollGeometry } from './scroller';

/** The shortest part of a scene, in percent, so that a layer is at rest at one end of it. */
const SHORTEST = 0.1;

/** A layer's part of its scene, in percent. One that follows its element plays as that crosses the stage sideways. */
function spanOf( { host, layer }: Scrubbed, { travel }: SceneChannel ): Span {
	if ( layer.scrollSource === 'element' && travel ) {
		const limit = travel.distance;
		const geometry = scrollGeometry( host, travel.stage, true );
		const [ start, end ] = scrollRange( { ...geometry, limit }, layer );
		return { start: ( 100 * start ) / limit, end: ( 100 * end ) / limit };
	}
	const start = Math.min( layer.scrollStart, 100 - SHORTEST );
	return { start, end: Math.max( layer.scrollEnd ?? 100, start + SHORTEST ) };
}

/** The scene whose driver turns a layer, if one does. */
export function sceneOf( { host, layer }: Scrubbed ): Element | undefined {
	const scene = host.closest( OUTER_SCENE );
	const crossesIt =
		layer.scrollSource === 'element' &&
		! layer.source &&
		scene !== host &&
		scene?.matches( HORIZONTAL_SCENE );
	return scene && ( layer.scrollSource === 'scene' || crossesIt )
		? scene
		: undefined;
}

/** Gives a layer its part of a scene's position. It watches nothing itself. */
export function followScene(
	scene: Element,
	driven: Scrubbed,
	signal: AbortSignal
): void {
	const channel = channelOf( scene );
	let span = spanOf( driven, channel );
	let shown: number | undefined;

	function report( isMoved: boolean ) {
		const { position } = channel;
		if ( ! isMoved ) {
			span = spanOf( driven, channel );
		}
		const own = positionWithin( position ?? { progress: 0 }, span, 100 );
		if ( ! isMoved || own.progress !== shown ) {
			shown = own.progress;
			const isNear = channel.isNear || ! position;
			driven.scrub( { ...own, isNear, isMoved, isOff: ! position } );
		}
	}

	// By the next frame the scene is playing, if it ever will.
	const view = windowOf( scene );
	const frame = view.requestAnimationFrame( () => report( false ) );
	channel.followers.add( report );
	onAbort( signal, () => {
		view.cancelAnimationFrame( frame );
		channel.followers.delete( report );
	} );
}
