import type { Settings } from '../resolve';
import type { Letter } from './letter';
import { noise, place, stay, write, type Key, type Score } from './score';

type Passage = Settings[ 'leave' ] | 'roll';

/** Where a letter goes as it leaves: line heights down, then horizontal and vertical scale. */
const AWAY: Record< Passage, number[] > = {
	fade: [ 0, 1, 1 ],
	scale: [ 0, 0.4, 0.4 ],
	blur: [ 0, 1, 1 ],
	rise: [ -0.45, 1, 1 ],
	fall: [ 0.45, 1, 1 ],
	scatter: [ 0, 0.3, 0.3 ],
	roll: [ -0.42, 1, 0 ],
};

/** Takes away a letter that has no match, or brings one in from the opposite side. */
export function pass(
	score: Score,
	letter: Letter,
	passage: Passage,
	arrives: boolean,
	start: number,
	end: number,
	easing: string
): void {
	const { x_: x, y_: y, height_: height } = letter;
	const [ down, scaleX, scaleY ] = AWAY[ passage ];
	const scatter = passage === 'scatter' ? height : 0;
	const between = (
		property: string,
		curve: string,
		here: Key[ 1 ],
		gone: Key[ 1 ]
	) =>
		write(
			score,
			letter,
			property,
			curve,
			[ start, arrives ? gone : here ],
			[ end, arrives ? here : gone ]
		);

	between( 'opacity', easing, letter.pose_[ 4 ], 0 );
	between(
		'transform',
		easing,
		stay( letter ),
		place(
			letter,
			x + scatter * noise( x ),
			y + scatter * noise( x + y ) + height * ( arrives ? -down : down ),
			scaleX,
			scaleY
		)
	);
	if ( passage === 'blur' ) {
		between( 'filter', 'ease', 'blur(0)', `blur(${ height / 8 }px)` );
	}
}
