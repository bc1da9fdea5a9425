import { scrollerOf } from '../../drivers/scroller';
import { onAbort } from '../../environment/listen';
import { arrange, arrangerNamesOf, isSet } from './arrange';
import { boxesOf } from './arrangement';
import { arrangers } from './arrangers';
import { draw, scrollThrough } from './hold';
import { heldStyles } from './styles';
import { letStick } from './sticking';
import { roomFor } from './surroundings';
import { scrubVideo } from './video';

type Seek = ( progress: number ) => void;

/** Holds one scene as a visitor's page would, and scrolls to each position. A scene that cannot be held stays plain. */
function holdForPreview( track: HTMLElement, signal: AbortSignal ): Seek[] {
	const page = track.ownerDocument;
	const topBefore = track.getBoundingClientRect().top;
	const sheet = page.head.appendChild( page.createElement( 'style' ) );
	sheet.textContent = heldStyles( `#${ CSS.escape( track.id ) }` );
	const scroller = scrollerOf( track, false, false );
	const boxes = boxesOf( track );
	const placed = arrange( boxes, roomFor( track, scroller ), arrangers );
	if ( ! placed ) {
		sheet.remove();
		return [];
	}
	letStick( track, scroller, signal );
	const move = draw( placed, signal );
	boxes.stage.scrollTo( {
		left: placed.sideways?.rest,
		behavior: 'instant',
	} );
	onAbort( signal, () => {
		sheet.remove();
		scroller.scrollBy( {
			top: track.getBoundingClientRect().top - topBefore,
			behavior: 'instant',
		} );
	} );
	return [
		( progress ) => scrollThrough( track, placed, scroller, progress ),
		( progress ) => move( { progress } ),
	];
}

/**
 * Shows its author a scene's own motion and its videos, until the signal fires.
 * The scene needs an id. Gives the function that puts it at a position.
 */
export function previewScene( track: HTMLElement, signal: AbortSignal ): Seek {
	// A plain pin looks the same whether or not it is held.
	const moves = arrangerNamesOf( track ).length > 0;
	const videos = isSet( track, 'video' )
		? track.querySelectorAll( 'video' )
		: [];
	const seeks = [
		...( moves ? holdForPreview( track, signal ) : [] ),
		...Array.from( videos, ( video ) => scrubVideo( video, signal ) ),
	];
	return ( progress ) => seeks.forEach( ( seek ) => seek( progress ) );
}
