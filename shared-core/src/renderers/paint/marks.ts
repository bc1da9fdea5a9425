import type { Painter } from '../renderer';
import { watchText } from '../../text/watch';
import { watchLooks } from '../../text/watch-looks';
import { addInk, type Pen } from './ink';
import { hasCopies } from './stage';

/** Makes a painter that draws on the marked words, or else on all the text. */
const drawingWith =
	( pen: Pen ): Painter =>
	( stage ) => {
		const {
			host,
			targets,
			layer: { color, easing },
			add,
			onClear,
		} = stage;

		const marked = [
			...host.querySelectorAll< HTMLElement >( '.letterplay-mark' ),
		];
		const subjects = marked.length > 0 ? marked : targets;
		const piece = hasCopies( stage ) ? targets[ 0 ] : undefined;
		const inks = subjects.map( ( subject ) =>
			addInk( subject, { ...pen, color: color || pen.color }, piece )
		);
		inks.forEach( ( { svg, holder, remove }, index ) => {
			onClear( remove );
			add(
				svg,
				[ { strokeDashoffset: 1.01, easing }, { strokeDashoffset: 0 } ],
				index
			);
			// Changes nothing, but makes a stacking context, which keeps the ink above backgrounds.
			add( holder, [ { opacity: 0, composite: 'add' } ], index );
		} );

		// All are measured before any is drawn.
		const layOut = () =>
			inks
				.map( ( ink ) => ink.measure() )
				.forEach( ( redraw ) => redraw() );
		onClear( watchText( [ host ], layOut ) );
		onClear( watchLooks( [ host ], layOut ) );
		// An ancestor that is still arriving may be turned, or have no size yet.
		stage.onFrame( layOut );
	};

export const marks: Record< string, Painter > = {
	highlight: drawingWith( {
		path: 'M-1,58 Q50,52 101,54',
		width: 0.66,
		color: '#fc0',
		css: 'opacity:.5;stroke-linecap:butt',
	} ),
	underline: drawingWith( {
		path: 'M0,94 Q45,85 100,91',
		width: 0.055,
	} ),
	strike: drawingWith( {
		path: 'M-2,62 Q50,52 102,52',
		width: 0.055,
	} ),
	circle: drawingWith( {
		path: 'M76,3 C24,-8 -9,0 -9,54 S22,106 55,104 S110,96 109,46 S70,-6 32,7',
		width: 0.04,
		isAround: true,
	} ),
};
