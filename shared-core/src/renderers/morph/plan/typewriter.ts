import { drawTwins } from '../draw-twins';
import { cut } from './cut';
import { fly } from './fly';
import { shareLine, type Letter } from './letter';
import { matchFixed } from './match-fixed';
import type { Style } from './style';
import { place, write, type Key } from './score';

const BLINK = 900;

/** Where the caret is from a moment on. */
type Stop = [ time: number, x: number, y: number ];

/** Which side of its letters the caret is on: 1 for right, -1 for left. */
const sideOf = ( text: string ) => ( /[\u0590-\u08ff]/.test( text ) ? -1 : 1 );

/** The caret is a shadow along the trailing edge of a box, so it takes no room. */
const caretOn = ( side: number ) => `${ side / 16 }em 0`;

/** Keeps what is already right, deletes the rest from the end, and types. */
export const typewriter: Style = {
	match: matchFixed,
	drawExtras: drawTwins,
	write( score, old, fresh, { easing }, matches ) {
		let same = 0;
		while ( fresh[ same ] && fresh[ same ].text === old[ same ]?.text ) {
			same++;
		}
		const leaving = old.slice( same ).reverse();
		const arriving = fresh.slice( same );
		const pause = leaving[ 0 ] ? 0.25 : 0;
		const resume = pause + 0.2;
		fresh
			.slice( 0, same )
			.forEach( ( letter, index ) =>
				fly( score, old[ index ], letter, pause, resume, easing )
			);

		const model = arriving[ 0 ] ?? leaving[ 0 ];
		const caret = { ...model, text: '', extra: true };
		const side = sideOf( fresh.map( ( { text } ) => text ).join() );
		const stopAt = ( time: number, letter: Letter, edge: number ): Stop => [
			time,
			letter.x + ( side * edge * letter.width ) / 2,
			letter.y,
		];
		const deleting = leaving.flatMap( ( letter, index ) => {
			const time = ( pause * ( index + 1 ) ) / leaving.length;
			cut( score, letter, time, 0 );
			return [
				...( index ? [] : [ stopAt( 0, letter, 1 ) ] ),
				stopAt( time, letter, -1 ),
			];
		} );
		const typing = arriving.flatMap( ( letter, index ) => {
			const time =
				resume + ( ( 1 - resume ) * ( index + 0.5 ) ) / arriving.length;
			cut( score, letter, time, 1 );
			return [
				...( index ? [] : [ stopAt( resume, letter, -1 ) ] ),
				stopAt( time, letter, 1 ),
			];
		} );

		/** Moves something with the caret, from `start` to `end`. It glides between deleting and typing. */
		const follow = (
			letter: Letter,
			start: ( stop?: Stop ) => string,
			end: typeof start
		) =>
			write(
				score,
				letter,
				'transform',
				'step-end',
				...deleting.map( ( stop ): Key => [
					stop[ 0 ],
					start( stop ),
				] ),
				[ pause, start( deleting.at( -1 ) ), easing ],
				[ resume, end( typing[ 0 ] ) ],
				...typing.map( ( stop ): Key => [ stop[ 0 ], end( stop ) ] )
			);

		if ( model ) {
			const onStop = ( [ , x, y ] = typing[ 0 ] ?? deleting.at( -1 ) ) =>
				place( caret, x - ( side * caret.width ) / 2, y );
			follow( caret, onStop, onStop );
			write( score, caret, 'boxShadow', 'step-end', [
				0,
				caretOn( side ),
			] );
		}
		// On one line, the text after the phrase keeps up with the caret.
		const changed = [ ...leaving, ...arriving ];
		matches.forEach( ( [ source ], letter ) => {
			const behind = ( at: Letter, last?: Stop ) => ( stop?: Stop ) =>
				place(
					letter,
					at.x + ( stop && last ? stop[ 1 ] - last[ 1 ] : 0 ),
					at.y
				);
			if (
				letter.fixed.includes( 'after' ) &&
				changed.every( ( other ) => shareLine( other, letter ) )
			) {
				matches.delete( letter );
				follow(
					letter,
					behind( source, deleting[ 0 ] ),
					behind( letter, typing.at( -1 ) )
				);
			}
		} );
		return [ pause, resume ];
	},

	land: ( sentence ) =>
		[ ...sentence.querySelectorAll( 'letterplay-phrase' ) ].map(
			( phrase ) =>
				phrase.animate(
					{
						boxShadow: [
							caretOn( sideOf( phrase.textContent ) ),
							'none',
							'none',
						],
						easing: 'step-end',
					},
					{ duration: BLINK, iterations: 3 }
				)
		),
};
