/* Letters that have no match leave or arrive. */
import type { Settings } from '../../../schema/resolve-morph';
import type { Letter } from './letter';
import { noise, place, stay, write, type Score, type Span } from './score';

export type Passage = Settings[ 'leave' ] | 'roll';

/** Where a letter is once it has left. Distances are in its own heights. */
interface Away {
	down?: number;
	/** The most that it strays in any direction. */
	scatter?: number;
	scaleX?: number;
	scaleY?: number;
	blur?: number;
}

const AWAY: Record< Passage, Away > = {
	fade: {},
	blur: { blur: 1 / 8 },
	scale: { scaleX: 0.4, scaleY: 0.4 },
	rise: { down: -0.4 },
	fall: { down: 0.4 },
	scatter: { scatter: 1, scaleX: 0.4, scaleY: 0.4 },
	roll: { down: -0.4, scaleY: 0 },
};

/** Takes a letter away, or brings one in from the opposite side. */
export function pass(
	score: Score,
	letter: Letter,
	way: 'leave' | 'arrive',
	passage: Passage,
	[ start, end ]: Span,
	easing: string
): void {
	const { x, y, height, pose } = letter;
	const {
		down = 0,
		scatter = 0,
		scaleX = 1,
		scaleY = 1,
		blur,
	} = AWAY[ passage ] ?? AWAY.fade;
	const isLeaving = way === 'leave';
	const change = (
		property: string,
		curve: string,
		here: string | number,
		away: string | number
	) =>
		write(
			score,
			letter,
			property,
			curve,
			[ start, isLeaving ? here : away ],
			[ end, isLeaving ? away : here ]
		);

	const drop = isLeaving ? down : -down;
	const awayX = x + height * scatter * noise( x );
	const awayY = y + height * ( scatter * noise( x + y ) + drop );
	change( 'opacity', easing, pose.opacity, 0 );
	change(
		'transform',
		easing,
		stay( letter ),
		place( letter, awayX, awayY, scaleX, scaleY )
	);
	if ( blur ) {
		change( 'filter', 'ease', 'blur(0)', `blur(${ height * blur }px)` );
	}
}
