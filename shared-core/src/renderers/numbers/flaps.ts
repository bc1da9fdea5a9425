import { digitsOnTheWay, isDigit, stepsBetween } from './digits';
import { createBox, facesOf, sizeOf } from './faces';
import type { Mechanism, Turn } from './mechanism';

/** Each face takes two animations, so a long text passes fewer. */
const MOST_BETWEEN = 4;
const FACES_IN_ALL = 80;

/** The last flap has landed by then, and the card fades. */
const LANDED = 0.85;
const FALLING = 'cubic-bezier(.5,0,.9,.6)';
const LANDING = 'cubic-bezier(.1,.4,.5,1)';

/** Letters of other scripts join, or have no order that a reader would know. They turn once. */
const ALPHABETS = [ /^\p{Lu}$/u, /^\p{Ll}$/u ];

/** The letters that lead up to one in its alphabet; or down to it, near the start. */
function lettersBefore( letter: string, count: number ): string[] {
	const alphabet = ALPHABETS.find( ( kind ) => kind.test( letter ) );
	const code = letter.normalize( 'NFD' ).codePointAt( 0 ) as number;
	const runs = [ -1, 1 ].map( ( side ) =>
		Array.from( { length: count }, ( _, index ) =>
			String.fromCodePoint( Math.abs( code + side * ( count - index ) ) )
		)
	);
	return (
		runs.find( ( run ) => run.every( ( one ) => alphabet?.test( one ) ) ) ??
		[]
	);
}

function textsBetween( { text, from, way, company }: Turn ): string[] {
	const most = Math.min( MOST_BETWEEN, Math.floor( FACES_IN_ALL / company ) );
	if ( ! isDigit( text ) ) {
		return lettersBefore( text, most );
	}
	const steps =
		from && isDigit( from.text )
			? stepsBetween( from.text, text, way )
			: 10;
	const all = digitsOnTheWay( text, steps );
	return all.slice( Math.max( 0, all.length - most ) );
}

/** A faint card, parted at the hinge. */
function cardFor( piece: HTMLElement, hinge: number ): HTMLElement {
	const gap = Math.max( 0.5, hinge / 50 );
	return createBox(
		piece,
		`inset:6% 3%;border-radius:.07em;background:linear-gradient(currentcolor calc(50% - ${ gap }px),#0000 0 calc(50% + ${ gap }px),currentcolor 0)`
	);
}

const key = (
	offset: number,
	opacity: number,
	degrees: number,
	easing = 'linear'
): Keyframe => ( {
	offset,
	opacity,
	transform: `perspective(3em) rotateX(${ degrees }deg)`,
	easing,
} );

/** When the flap before a face starts to fall, and how long each takes. */
type Beat = [ start: number, length: number ];

/** A top half is uncovered as the one before it falls, and then falls itself. */
const topKeys = ( [ start, length ]: Beat, isLast: boolean ) => [
	key( start, 0, 0, FALLING ),
	key( start + length / 2, 1, 0 ),
	...( isLast
		? []
		: [
				key( start + length, 1, 0, FALLING ),
				key( start + 1.5 * length, 0.6, -90, 'step-start' ),
				key( start + 2 * length, 0, -90 ),
			] ),
];

/** A bottom half swings down, and is then covered by the next. */
const bottomKeys = ( [ start, length ]: Beat, isLast: boolean ) => [
	key( start, 0, 90, 'step-end' ),
	key( start + length / 2, 0.6, 90, LANDING ),
	key( start + length, 1, 0 ),
	...( isLast
		? []
		: [
				key( start + 1.5 * length, 1, 0, LANDING ),
				key( start + 2 * length, 0, 0 ),
			] ),
];

/** Holds the first and last poses to the ends of the clock. A face that is there from the start has keys before it. */
function overWholeTurn( keys: Keyframe[] ): Keyframe[] {
	const within = keys.filter( ( { offset } ) => Number( offset ) >= 0 );
	return [
		{ ...within[ 0 ], offset: 0 },
		...within,
		{ ...within.at( -1 ), offset: 1 },
	];
}

/** Each face is cut in two. Text has no backing to hide what is behind a flap, so that fades as it is covered. */
export const flaps: Mechanism = ( turn ) => {
	const { piece, text, from } = turn;
	const between = textsBetween( turn );
	const faces = facesOf( turn, between );
	const { width, height } = sizeOf( piece );
	const hinge = Math.round( height / 2 );
	const flips = between.length + 1;
	const length = LANDED / Math.max( 2, flips );

	const root = createBox( piece, 'inset:0' );
	const card = cardFor( piece, hinge );
	root.append( card );

	function half( face: HTMLElement, top: number, bottom: number ) {
		// Unlike `clip-path`, this snaps to pixels and leaves no seam.
		const flap = createBox(
			piece,
			`inset:0;transform-origin:50% ${ hinge }px;clip:rect(${ top }px,${ width + height }px,${ bottom }px,${ -height }px)`
		);
		flap.append( face.cloneNode( true ) );
		root.append( flap );
		return flap;
	}

	const tracks = faces.flatMap(
		( face, index ): Array< [ HTMLElement, Keyframe[] ] > => {
			const beat: Beat = [
				( index - ( from ? 1 : 0 ) ) * length,
				length,
			];
			const isLast = index === faces.length - 1;
			return [
				[
					half( face, -height, hinge ),
					overWholeTurn( topKeys( beat, isLast ) ),
				],
				[
					half( face, hinge, 2 * height ),
					overWholeTurn( bottomKeys( beat, isLast ) ),
				],
			];
		}
	);
	const cardFrames = [
		{ offset: 0, opacity: 0 },
		{ offset: 0.08, opacity: 0.1 },
		{ offset: LANDED, opacity: 0.1 },
		{ offset: 1, opacity: 0 },
	];
	const texts = [ from?.text ?? text, ...between, text ];
	return {
		root,
		tracks: [ [ card, cardFrames ], ...tracks ],
		showingAt: ( progress ) => ( {
			text: texts[ Math.min( flips, Math.round( progress / length ) ) ],
		} ),
	};
};
