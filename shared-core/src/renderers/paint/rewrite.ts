import { textsIn } from '../../text/nodes';
import { styleOf } from '../../text/styles';
import type { Painter, Stage } from '../renderer';
import { framesByPresence, hasCopies, playPlain } from './stage';

/** Draws a piece of text as far as it has appeared, from 0 to 1, at a time in milliseconds. */
type Redraw = ( presence: number, time: number ) => void;

/** Makes a painter that changes the letters of split pieces. Anything else just fades. */
export const rewriting =
	( prepare: ( texts: Text[], stage: Stage ) => Redraw ): Painter =>
	( stage ) => {
		const { targets } = stage;
		if ( ! hasCopies( stage ) ) {
			return targets.forEach( ( _, index ) => playPlain( stage, index ) );
		}
		// This property does nothing to text, so it can carry the eased presence.
		const frames = framesByPresence( stage, ( floodOpacity ) => ( {
			floodOpacity,
		} ) );
		const [ clock ] = targets.map( ( target, index ) =>
			stage.add( target, frames, index )
		);
		const redraws = targets.map( ( target ) =>
			prepare( textsIn( target ), stage )
		);
		const draw = ( presence: number, index: number ) => {
			targets[ index ].style.opacity = `${ presence * 4 }`;
			redraws[ index ]( presence, clock.currentTime as number );
		};
		stage.onFrame( () =>
			targets
				.map( ( target ) => Number( styleOf( target ).floodOpacity ) )
				.forEach( draw )
		);
		stage.onClear( () =>
			targets.forEach( ( _, index ) => draw( 1, index ) )
		);
	};
