import { cut } from './cut';
import { fly } from './fly';
import type { Letter } from './letter';
import type { SpecialStyle } from './plan';
import { place, write, type Key } from './score';

const BLINK = 900;

/** Which side of its letters the caret is on: 1 for right, -1 for left. */
const sideOf = ( text: string ) => ( /[\u0590-\u08ff]/.test( text ) ? -1 : 1 );

/** The caret is a shadow along the trailing edge of a box, so it takes no room. */
const caretOn = ( side: number ) => `${ side / 16 }em 0`;

/** Keeps what is already right, deletes the rest from the end, and types. */
export const typewriter: SpecialStyle = {
	write_( score, old, fresh, { easing } ) {
		let same = 0;
		while ( fresh[ same ] && fresh[ same ].text_ === old[ same ]?.text_ ) {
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
		const caret = { ...model, text_: '', extra_: true };
		const side = sideOf( fresh.map( ( { text_ } ) => text_ ).join() );
		const stops: Key[] = [];
		const stop = (
			time: number,
			{ x_, y_, width_ }: Letter,
			edge: number
		) =>
			stops.push( [
				time,
				place(
					caret,
					x_ + ( side * ( edge * width_ - caret.width_ ) ) / 2,
					y_
				),
			] );

		leaving.forEach( ( letter, index ) => {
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
				stop( pause + 0.1, letter, -1 );
			}
			stop( time, letter, 1 );
			cut( score, letter, time, 1 );
		} );
		if ( model ) {
			write( score, caret, 'transform', 'step-end', ...stops );
			write( score, caret, 'boxShadow', 'step-end', [
				0,
				caretOn( side ),
			] );
		}
		return [ pause, resume ];
	},

	land_: ( sentence ) =>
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
