import { styleOf } from '../../text/styles';
import type { Painter } from '../renderer';
import { framesByPresence, hasCopies, playPlain } from './stage';

/** Each piece appears, or goes, at the start of its time, and the last in sight has the caret. */
export const typewriter: Painter = ( stage ) => {
	const { targets, host, layer } = stage;
	if ( ! hasCopies( stage ) ) {
		return targets.forEach( ( _, index ) => playPlain( stage, index ) );
	}
	const frames = framesByPresence( stage, ( opacity ) => ( {
		opacity,
	} ) ).map( ( frame ) => ( { ...frame, easing: 'linear(0,1 0.1%,1)' } ) );
	const keys = targets.map( ( target, index ) =>
		stage.add( target, frames, index )
	);
	const caret = `${ styleOf( host ).direction === 'rtl' ? -0.06 : 0.06 }em 0`;
	const moveCaret = ( to?: number ) =>
		targets.forEach(
			( { style }, index ) =>
				( style.boxShadow = index === to ? caret : '' )
		);
	stage.onFrame( () => {
		const progress = keys.map(
			( { effect } ) => effect!.getComputedTiming().progress!
		);
		const isTyping = progress.some(
			( share ) => share > 0 && share < 0.99
		);
		const isInSight = ( share: number ) =>
			layer.form === 'exit' ? share === 0 : share > 0;
		moveCaret( isTyping ? progress.findLastIndex( isInSight ) : undefined );
	} );
	stage.onClear( moveCaret );
};
