import { SCENE_ATTRIBUTE } from '../../drivers/scene-channel';
import {
	styleOf,
	type Arrangement,
	type Arrangers,
	type Boxes,
	type Placed,
	type Room,
} from './arrangement';

/** Whether a scene's attribute has a word, such as its mode. */
export const isSet = ( track: Element, word: string ): boolean =>
	!! track.getAttribute( SCENE_ATTRIBUTE )?.split( ' ' ).includes( word );

/** The arrangers that a scene needs: one, or none for a plain pin. */
export const arrangerNamesOf = ( track: Element ) =>
	( [ 'horizontal', 'steps', 'stack' ] as const )
		.filter( ( word ) => isSet( track, word ) )
		.map( ( word ) => `scene-${ word }` as const );

function arrangeStage(
	boxes: Boxes,
	arrangers: Arrangers
): Arrangement | undefined {
	if ( isSet( boxes.track, 'horizontal' ) ) {
		return arrangers[ 'scene-horizontal' ]( boxes );
	}
	return isSet( boxes.track, 'steps' )
		? arrangers[ 'scene-steps' ]( boxes )
		: { styles: [], motions: [] };
}

/** Gives nothing for a scene that holding would spoil: part of it would never be seen, or it has nowhere to travel. */
export function arrange(
	boxes: Boxes,
	room: Room,
	arrangers: Arrangers
): Placed | undefined {
	const { track, stage, content, items } = boxes;
	if ( items.length === 0 ) {
		return undefined;
	}
	if ( isSet( track, 'stack' ) ) {
		return arrangers[ 'scene-stack' ]( boxes, room );
	}
	const screen = parseFloat( styleOf( stage ).minHeight );
	const shown = isSet( track, 'steps' ) ? items : [ content ];
	const height = Math.max( ...shown.map( ( box ) => box.offsetHeight ) );
	// What was made to fill the screen expects to lose its edges to a header.
	const fillsScreen = Math.abs( height - screen ) < 2;
	const arrangement =
		( fillsScreen || height <= room.height ) &&
		arrangeStage( boxes, arrangers );
	if ( ! arrangement ) {
		return undefined;
	}

	// The stage is centred in the room. To resize it would shift the page.
	const top = fillsScreen
		? room.top / 2
		: room.top + ( room.height - screen ) / 2;
	const { minHeight, paddingTop, paddingBottom } = styleOf( track );
	arrangement.styles.push( [ stage, { top: `${ top }px` } ] );
	return {
		...arrangement,
		range: [
			parseFloat( paddingTop ) - top,
			parseFloat( minHeight ) -
				parseFloat( paddingBottom ) -
				screen -
				top,
		],
	};
}
