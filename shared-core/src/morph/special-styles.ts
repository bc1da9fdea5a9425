import type { DrawnLetter } from './draw-letters';
import type { SpecialStyle } from './plan/plan';
import { scramble } from './plan/scramble';
import { typewriter } from './plan/typewriter';
import type { Settings } from './resolve';

/** The plan's extra letters still point at the nodes of their models. */
function drawTwins( letters: DrawnLetter[] ) {
	for ( const letter of letters.filter( ( { extra_ } ) => extra_ ) ) {
		const twin = letter.node_.cloneNode( !! letter.text_ ) as HTMLElement;
		letter.node_.after( twin );
		letter.node_ = twin;
	}
}

const SPECIAL: Partial< Record< Settings[ 'style' ], SpecialStyle > > = {
	typewriter,
	scramble,
};

/** Adds the code of a style that the plugin's lean script leaves out. Without it, such a style crossfades. */
export const withStyle = ( settings: Settings ): Settings => ( {
	...settings,
	special_: SPECIAL[ settings.style ],
	drawExtras_: drawTwins,
} );
