import type { Settings } from '../../../schema/resolve-morph';
import type { Letter } from './letter';
import { noise, place, stay, write, type Key, type Score } from './score';

type Passage = Settings[ 'leave' | 'style' ];

/** Where a letter goes as it leaves: line heights down, then horizontal and vertical scale. Others just fade. */
const AWAY: Partial< Record< Passage, number[] > > = {
	scale: [ 0, 0.4 ],
	rise: [ -0.4 ],
	fall: [ 0.4 ],
	scatter: [ 0, 0.4 ],
	roll: [ -0.4, 1, 0 ],
};

/** Takes away a letter that has no match, or brings one in from the opposite side. */
export function pass(
	score: Score,
	letter: Letter,
	passage: Passage,
	arrives: number,
	start: number,
	end: number,
	easing: string
): void {
	const { x: x, y: y, height: height } = letter;
	const [ down, scaleX, scaleY ] = AWAY[ passage ] ?? [ 0 ];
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

	between( 'opacity', easing, letter.pose[ 4 ], 0 );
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
