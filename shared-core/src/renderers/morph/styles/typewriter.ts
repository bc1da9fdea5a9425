import { drawTwins } from '../draw-twins';
import { cutIn, cutOut } from '../plan/cut';
import { fly } from '../plan/fly';
import { shareLine, type Letter } from '../plan/letter';
import { matchFixed } from '../plan/match-fixed';
import { place, write, type Key, type Score, type Span } from '../plan/score';
import type { Style } from '../plan/style';

const BLINK = 900;
/** The shares of the transition that go to deleting, and to the pause before typing. */
const DELETING = 0.25;
const PAUSE = 0.2;

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** Where the caret is from a moment on. */
interface Stop {
	time: number;
	x: number;
	y: number;
}

/** The caret's whole way. */
interface Route {
	deleting: Stop[];
	pause: Span;
	typing: Stop[];
	/** Of its glide during the pause. */
	easing: string;
}

/** The way that the caret goes as it types: 1 for right, -1 for left. */
const headingOf = ( text: string ) => ( RIGHT_TO_LEFT.test( text ) ? -1 : 1 );

/** The caret is a shadow along the trailing edge of a box, so it takes no room. */
const caretShadow = ( heading: number ) => `${ heading / 16 }em 0`;

/** Where the caret stands as it passes some letters: at the near side of the first, and then beyond each. */
function stopsOver(
	letters: Letter[],
	heading: number,
	start: number,
	timeOf: ( index: number ) => number
): Stop[] {
	const beside = (
		{ x, y, width }: Letter,
		side: number,
		time: number
	) => ( {
		time,
		x: x + ( side * width ) / 2,
		y,
	} );
	return letters.flatMap( ( letter, index ) => [
		...( index === 0 ? [ beside( letter, -heading, start ) ] : [] ),
		beside( letter, heading, timeOf( index ) ),
	] );
}

/** Gives the transform for a stop. There is none where nothing is deleted, or nothing typed. */
type Placer = ( stop?: Stop ) => string;

/** Moves something in step with the caret. */
function follow(
	score: Score,
	letter: Letter,
	{ deleting, pause, typing, easing }: Route,
	whileDeleting: Placer,
	whileTyping: Placer
): void {
	write(
		score,
		letter,
		'transform',
		'step-end',
		...deleting.map( ( stop ): Key => [
			stop.time,
			whileDeleting( stop ),
		] ),
		[ pause[ 0 ], whileDeleting( deleting.at( -1 ) ), easing ],
		[ pause[ 1 ], whileTyping( typing[ 0 ] ) ],
		...typing.map( ( stop ): Key => [ stop.time, whileTyping( stop ) ] )
	);
}

/** The caret is an empty twin of `model`. */
function writeCaret(
	score: Score,
	model: Letter,
	route: Route,
	heading: number
): void {
	const caret = { ...model, text: '', extra: true };
	const duringPause = route.typing[ 0 ] ?? route.deleting.at( -1 );
	const onStop: Placer = ( { x, y } = duringPause ) =>
		place( caret, x - ( heading * caret.width ) / 2, y );
	follow( score, caret, route, onStop, onStop );
	write( score, caret, 'boxShadow', 'step-end', [
		0,
		caretShadow( heading ),
	] );
}

/** Keeps a word of the fixed text as far from the caret as it is from the end of the phrase. */
function keepUp( score: Score, from: Letter, to: Letter, route: Route ): void {
	const behind =
		( { x, y }: Letter, phraseEnd?: Stop ): Placer =>
		( stop ) =>
			place( to, stop && phraseEnd ? x + stop.x - phraseEnd.x : x, y );
	follow(
		score,
		to,
		route,
		behind( from, route.deleting[ 0 ] ),
		behind( to, route.typing.at( -1 ) )
	);
}

function sharedStart( old: Letter[], fresh: Letter[] ): number {
	const firstOther = fresh.findIndex(
		( { text }, index ) => text !== old[ index ]?.text
	);
	return firstOther < 0 ? fresh.length : firstOther;
}

/** Keeps what is already right, deletes the rest from the end, and types. */
export const typewriter: Style = {
	match: matchFixed,
	drawExtras: drawTwins,

	write( score, { leaving, arriving, matches }, { easing } ) {
		const kept = sharedStart( leaving, arriving );
		const deleted = leaving.slice( kept ).reverse();
		const typed = arriving.slice( kept );
		const deletedBy = deleted.length > 0 ? DELETING : 0;
		const typesFrom = deletedBy + PAUSE;
		const pause: Span = [ deletedBy, typesFrom ];
		const deletedAt = ( index: number ) =>
			( deletedBy * ( index + 1 ) ) / deleted.length;
		const typedAt = ( index: number ) =>
			typesFrom + ( ( 1 - typesFrom ) * ( index + 0.5 ) ) / typed.length;

		arriving
			.slice( 0, kept )
			.forEach( ( letter, index ) =>
				fly( score, leaving[ index ], letter, pause, easing )
			);
		deleted.forEach( ( letter, index ) =>
			cutOut( score, letter, deletedAt( index ) )
		);
		typed.forEach( ( letter, index ) =>
			cutIn( score, letter, typedAt( index ) )
		);

		const heading = headingOf(
			arriving.map( ( { text } ) => text ).join( '' )
		);
		const route: Route = {
			deleting: stopsOver( deleted, -heading, 0, deletedAt ),
			pause,
			typing: stopsOver( typed, heading, typesFrom, typedAt ),
			easing,
		};
		const changed = [ ...typed, ...deleted ];
		if ( changed.length > 0 ) {
			writeCaret( score, changed[ 0 ], route, heading );
		}
		// Text that stays on the caret's line follows it. The rest glides.
		matches.forEach( ( [ source ], letter ) => {
			const isOnLine = ( other: Letter ) => shareLine( other, letter );
			if ( letter.isAfter && [ source, ...changed ].every( isOnLine ) ) {
				matches.delete( letter );
				keepUp( score, source, letter, route );
			}
		} );
		return pause;
	},

	land: ( words ) =>
		words.slice( -1 ).map( ( last ) => {
			const caret = caretShadow( headingOf( last.textContent ) );
			return last.animate(
				{ boxShadow: [ caret, 'none', 'none' ], easing: 'step-end' },
				{ duration: BLINK, iterations: 3 }
			);
		} ),
};
