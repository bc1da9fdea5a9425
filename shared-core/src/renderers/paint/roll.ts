import type { Painter } from '../renderer';
import type { Step } from '../../schema/step';
import { hasCopies, playPlain } from './stage';

/** A second copy follows each piece in. What cannot be copied leaves and comes back itself. */
export const roll: Painter = ( stage ) => {
	const gone = stage.layer.keyframes[ 1 ];
	const { xPercent = 0, yPercent = 0, clip } = gone;
	// The same edges, swapped for their opposites.
	const opposite = clip && [ clip[ 2 ], clip[ 3 ], clip[ 0 ], clip[ 1 ] ];
	const coming: Step = {
		xPercent: -xPercent,
		yPercent: -yPercent,
		...( opposite && { clip: opposite } ),
	};
	stage.targets.forEach( ( target, index ) => {
		if ( hasCopies( stage ) ) {
			const copy = target.cloneNode( true ) as HTMLElement;
			target.after( copy );
			stage.onClear( () => copy.remove() );
			playPlain( stage, index );
			stage.add( copy, stage.compile( [ coming, {} ] ), index );
		} else {
			stage.add(
				target,
				stage.compile( [
					{},
					{ ...gone, at: 40 },
					{ ...coming, at: 40 },
					{},
				] ),
				index
			);
		}
	} );
};
