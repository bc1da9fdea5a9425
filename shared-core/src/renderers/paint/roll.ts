import type { Painter, Stage } from '../renderer';
import type { Step } from '../../schema/step';
import { hasCopies, playPlain } from './stage';

function addTwin( piece: HTMLElement, { onClear }: Stage ): HTMLElement {
	const addCopy = ( element: Element ) => {
		const copy = element.cloneNode( true ) as HTMLElement;
		element.after( copy );
		onClear( () => copy.remove() );
		return copy;
	};
	const twin = addCopy( piece );
	const slots = twin.querySelectorAll( 'slot' );
	// An icon is shown through a slot, and can fill only one.
	piece.querySelectorAll( 'slot' ).forEach( ( slot, index ) => {
		slots[ index ].name += '-twin';
		for ( const icon of slot.assignedElements() ) {
			addCopy( icon ).slot = slots[ index ].name;
		}
	} );
	return twin;
}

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
			const copy = addTwin( target, stage );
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
