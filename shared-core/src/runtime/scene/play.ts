import { channelOf, SCENE_ATTRIBUTE } from '../../drivers/scene-channel';
import { scrollerOf } from '../../drivers/scroller';
import { listen } from '../../environment/listen';
import { reducedMotionQuery } from '../../environment/reduced-motion';
import { watchSight } from '../../environment/sight';
import { watchElements } from '../hydrate/watch';
import type { PartSource } from '../parts';
import { arrange, arrangerNamesOf } from './arrange';
import { boxesOf, styleOf, type Arrangers } from './arrangement';
import { hold, type ScrollDriver } from './hold';
import { MAY_PLAY, RELEASED } from './names';
import { letStick } from './sticking';
import { roomFor } from './surroundings';

type SceneParts = Arrangers & { scroll: ScrollDriver };

/** Plays a scene that has its attribute and its styles, and lays it out anew whenever sizes change. */
export function playScene( track: HTMLElement, parts: SceneParts ): () => void {
	const lifetime = new AbortController();
	const channel = channelOf( track );
	const { documentElement } = track.ownerDocument;
	let playing: AbortController | undefined;
	let laidOutFor = '';
	let headerDepth = 0;

	function rest() {
		playing?.abort();
		laidOutFor = '';
		channel.position = undefined;
		channel.followers.forEach( ( follow ) => follow( false ) );
	}

	/** A phone's address bar fires `resize` and changes none of these. */
	function sizes() {
		const { content, items } = boxesOf( track );
		const size = ( box: Element ) => [ box.clientWidth, box.clientHeight ];
		return [ documentElement, content, ...items ].map( size ).join();
	}

	function layOut() {
		const scroller = scrollerOf( track, false, false );
		const { scrollTop } = scroller;
		playing?.abort();
		playing = new AbortController();
		track.removeAttribute( RELEASED );

		const boxes = boxesOf( track );
		const mayPlay = styleOf( track ).getPropertyValue( MAY_PLAY ) === 'yes';
		const room = roomFor( track, scroller );
		const placed = mayPlay && arrange( boxes, room, parts );
		headerDepth = room.top;
		if ( placed ) {
			letStick( track, scroller, playing.signal );
			hold( boxes, placed, scroller, parts.scroll, playing.signal );
		} else {
			track.toggleAttribute( RELEASED, mayPlay );
			rest();
		}
		laidOutFor = sizes();
		boxes.items.forEach( ( item ) => observer.observe( item ) );
		// The page may have been shorter while it was measured.
		if ( scroller.scrollTop < scrollTop ) {
			scroller.scrollTo( { top: scrollTop, behavior: 'instant' } );
		}
	}

	function refresh() {
		if ( ! lifetime.signal.aborted && sizes() !== laidOutFor ) {
			layOut();
		}
	}

	/** A theme's script may fix its header, or shrink it, only once the page has scrolled. */
	function checkHeader( _: Element, isInSight: boolean ) {
		const scroller = scrollerOf( track, false, false );
		if ( isInSight && roomFor( track, scroller ).top !== headerDepth ) {
			layOut();
		}
	}

	// A change of size inside the observer's own call would be reported as an error.
	const observer = new ResizeObserver( () =>
		requestAnimationFrame( refresh )
	);
	observer.observe( boxesOf( track ).content );
	listen( window, [ 'resize', 'afterprint' ], refresh, lifetime.signal );
	listen( window, 'beforeprint', rest, lifetime.signal );
	listen( reducedMotionQuery( track ), 'change', layOut, lifetime.signal );
	listen( matchMedia( 'print' ), 'change', layOut, lifetime.signal );
	watchSight( track, '0px', checkHeader, lifetime.signal )( track );
	layOut();

	return () => {
		lifetime.abort();
		observer.disconnect();
		track.removeAttribute( RELEASED );
		rest();
	};
}

/** Plays a scene once its parts are here. If a script fails, it is left as the stylesheet has it. */
function mount( track: HTMLElement, { parts, load }: PartSource ): () => void {
	const names = [ 'scroll' as const, ...arrangerNamesOf( track ) ];
	let isRemoved = false;
	let stop: ( () => void ) | undefined;
	Promise.all( names.map( load ) )
		.then( () => {
			if ( ! isRemoved && names.every( ( name ) => parts[ name ] ) ) {
				stop = playScene( track, parts as SceneParts );
			}
		} )
		.catch( reportError );
	return () => {
		isRemoved = true;
		stop?.();
	};
}

/** Plays the scenes that WordPress rendered, now and as they are added. Returns the function that stops them. */
export const mountScenes = (
	root: Document | Element,
	source: PartSource
): ( () => void ) =>
	watchElements( root, SCENE_ATTRIBUTE, ( track ) => mount( track, source ) );
