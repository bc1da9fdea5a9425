import { channelOf } from '../../drivers/scene-channel';
import { onAbort } from '../../environment/listen';
import { loadPictures } from '../../environment/load-pictures';
import { pin } from '../../environment/pin';
import { watchSight } from '../../environment/sight';
import { attach } from '../../timeline/follow';
import type { Scrub, Scrubbed } from '../../timeline/roles/driver';
import { isSet } from './arrange';
import type { Arrangement, Boxes, Placed } from './arrangement';
import { keepInReach } from './reach';
import { scrubVideo } from './video';

export type ScrollDriver = ( driven: Scrubbed, signal: AbortSignal ) => void;

/** Draws an arrangement until the signal fires. Gives the function that puts it at a position. */
export function draw( { styles, motions }: Arrangement, signal: AbortSignal ) {
	const pins = styles.map( ( [ element, style ] ) => pin( element, style ) );
	const animations = motions.map( ( [ element, frames ] ) =>
		element.animate( frames, { duration: 1, fill: 'both' } )
	);
	const tracks = { animations };
	animations.forEach( ( animation ) => animation.persist() );
	onAbort( signal, () =>
		[ ...pins, ...animations ].forEach( ( animation ) =>
			animation.cancel()
		)
	);

	return ( { progress, native }: Pick< Scrub, 'progress' | 'native' > ) => {
		if ( native ) {
			attach( tracks, native );
			return;
		}
		for ( const animation of animations ) {
			animation.pause();
			animation.currentTime = progress;
		}
	};
}

/** Scrolls to a share of the way through a scene. */
export function scrollThrough(
	track: HTMLElement,
	{ range: [ start, end ] }: Placed,
	scroller: HTMLElement,
	progress: number
): void {
	const isPage = scroller === track.ownerDocument.scrollingElement;
	const edge = isPage ? 0 : scroller.getBoundingClientRect().top;
	const toTrack = track.getBoundingClientRect().top - edge;
	// Firefox would add a relative scroll to a smooth one that is under way.
	scroller.scrollTo( {
		top: scroller.scrollTop + toTrack + start + progress * ( end - start ),
		behavior: 'instant',
	} );
}

/** Plays an arranged scene: one scroll driver turns its own motion, its videos and all its layers. */
export function hold(
	boxes: Boxes,
	placed: Placed,
	scroller: HTMLElement,
	driver: ScrollDriver,
	signal: AbortSignal
): void {
	const { track } = boxes;
	const [ start, end ] = placed.range;
	const channel = channelOf( track );
	const move = draw( placed, signal );
	const distance = Math.abs( placed.sideways?.rest ?? 0 );
	channel.travel = distance ? { stage: boxes.stage, distance } : undefined;
	const videos = isSet( track, 'video' )
		? [ ...track.querySelectorAll( 'video' ) ]
		: [];
	const seeks = videos.map( ( video ) => scrubVideo( video, signal ) );

	function scrub( position: Scrub ) {
		const { progress, isMoved } = position;
		if ( ! isMoved || progress !== channel.position?.progress ) {
			channel.position = position;
			move( position );
			seeks.forEach( ( seek ) => seek( progress ) );
			channel.followers.forEach( ( follow ) => follow( isMoved ) );
		}
	}

	const onSight = ( _: Element, isInSight: boolean ) => {
		if ( isInSight && placed.sideways ) {
			loadPictures( track );
		}
		channel.isNear = isInSight;
		channel.followers.forEach( ( follow ) => follow( false ) );
	};
	watchSight( track, '100%', onSight, signal )( track );

	const meetingAt = ( pixels: number ) => ( {
		element: ( 100 * pixels ) / track.offsetHeight,
		screen: 0,
	} );
	driver(
		{
			host: track,
			layer: {
				trigger: 'scroll',
				form: 'state',
				amount: 0,
				scrollSource: 'container',
				scrollAxis: 'y',
				scrollStart: 0,
				crossing: [ meetingAt( start ), meetingAt( end ) ],
			},
			scrub,
		},
		signal
	);
	keepInReach(
		boxes,
		placed,
		{
			progress: () => channel.position?.progress ?? 0,
			goTo: ( progress ) =>
				scrollThrough( track, placed, scroller, progress ),
		},
		signal
	);
}
