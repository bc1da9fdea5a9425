import type { Letter } from './letter';
import { place, stay, write, type Key, type Score } from './score';

/** Which side of its letters the caret is on: 1 for right, -1 for left. */
export const caretSide = ( text: string ): number =>
	/[\u0590-\u08ff]/.test( text ) ? -1 : 1;

/** Deletes from the end until `pause`, waits while the rest glides, and types from `resume`. */
export function type(
	score: Score,
	leaving: Letter[],
	arriving: Letter[],
	pause: number,
	resume: number
): void {
	const model = arriving[ 0 ] ?? leaving[ 0 ];
	if ( ! model ) {
		return;
	}
	const side = caretSide(
		[ ...arriving, ...leaving ].map( ( { text_ } ) => text_ ).join()
	);
	const caret = { ...model, text_: '', extra_: true };
	const stops: Key[] = [];
	// The caret is drawn along the trailing edge of its box.
	const stop = ( time: number, { x_, y_, width_ }: Letter, edge: number ) =>
		stops.push( [
			time,
			place(
				caret,
				x_ + ( side * ( edge * width_ - caret.width_ ) ) / 2,
				y_
			),
		] );

	[ ...leaving ].reverse().forEach( ( letter, index ) => {
		const time = ( pause * ( index + 1 ) ) / leaving.length;
		if ( ! index ) {
			stop( 0, letter, 1 );
		}
		stop( time, letter, -1 );
		cut( score, letter, time, 0 );
	} );
	arriving.forEach( ( letter, index ) => {
		const time =
			resume + ( ( 1 - resume ) * ( index + 0.5 ) ) / arriving.length;
		if ( ! index ) {
			stop( ( pause + resume ) / 2, letter, -1 );
		}
		stop( time, letter, 1 );
		cut( score, letter, time, 1 );
	} );
	write( score, caret, 'transform', 'step-end', ...stops );
	write( score, caret, 'boxShadow', 'step-end', [ 0, caretShadow( side ) ] );
}

export const caretShadow = ( side: number ): string => `${ side / 16 }em 0`;

/** Shows or hides a letter at a stroke. */
export function cut(
	score: Score,
	letter: Letter,
	time: number,
	shown: number
): void {
	write( score, letter, 'transform', 'step-end', [ 0, stay( letter ) ] );
	write(
		score,
		letter,
		'opacity',
		'step-end',
		[ 0, shown ? 0 : letter.pose_[ 4 ] ],
		[ time, shown ]
	);
}
