/* The odometer and the split-flap board: each character turns into the one that takes its place. */
import type { Settings } from '../../../schema/resolve-morph';
import type { Showing } from '../../../timeline/roles/memory';
import { columnsOf } from '../../numbers/columns';
import { reword } from '../../numbers/faces';
import {
	install,
	uninstall,
	type Mechanism,
	type Works,
} from '../../numbers/mechanism';
import type { DrawnLetter } from '../draw-letters';
import { matchFixed } from '../plan/match-fixed';
import { stay, write, type Score, type Span } from '../plan/score';
import type { Change, Style } from '../plan/style';
import { getsShorter, turnsOf } from '../plan/turns';

/* What leaves has gone before its neighbours glide into its place, and what is new waits for room. */
const LEAVING: Span = [ 0, 0.22 ];
const ARRIVING: Span = [ 0.27, 0.6 ];
const OPENING: Span = [ 0, 0.55 ];
const CLOSING: Span = [ 0.05, 0.7 ];

/** For each character of the phrase that is on its way, what it shows at a time, if it is turning. */
const dials = new WeakMap< Node, ( time: number ) => Showing | undefined >();

/** An old letter, at its own place in its phrase even if it was caught on the way there. */
interface Old extends DrawnLetter {
	letter: DrawnLetter;
	showing?: Showing;
}

/** Stops the old letters' works. Gives those that spell the old phrase, without any that were already leaving. */
function stop( letters: DrawnLetter[] ): Old[] {
	return letters.flatMap( ( letter ) => {
		const { node, caughtAt, x, y, pose } = letter;
		const dial = dials.get( node );
		if ( caughtAt !== undefined && ! dial ) {
			return [];
		}
		const showing = dial?.( caughtAt ?? 1 );
		dials.delete( node );
		uninstall( node );
		if ( showing ) {
			reword( node, showing.text );
		}
		return {
			...letter,
			letter,
			showing,
			x: x - pose.right,
			y: y - pose.down,
		};
	} );
}

/** Its width and the neighbours that it is drawn among do not make a digit another shape. */
const shapeOf = ( { look }: DrawnLetter ) =>
	look.replace(
		/ data-(before|after)=".*?"| ?(width|text-indent):.*?;/g,
		''
	);

const stays = ( old: Old, letter: DrawnLetter ) =>
	! old.showing && old.text === letter.text;

/** Where a letter glides from. If it is still the old character but in another shape, that shape fades into it. */
function outsetOf( old: Old, letter: DrawnLetter ): DrawnLetter {
	const { look, width, height } = letter;
	if ( ! stays( old, letter ) ) {
		return { ...old.letter, look, height };
	}
	// Kerning is on a character's right, so it is placed by its left.
	const x = old.letter.x + ( width - old.width ) / 2;
	return shapeOf( old ) === shapeOf( letter )
		? { ...old.letter, look, x }
		: old.letter;
}

/** Adds the moving parts of a letter's works to the score, within its stretch of the clock. */
function run(
	score: Score,
	letter: DrawnLetter,
	works: Works,
	[ start, end ]: Span
): void {
	install( letter.node, works );
	for ( const [ node, frames ] of works.tracks ) {
		const part: DrawnLetter = { ...letter, node, extra: true };
		score.set( part, [
			{ ...frames[ 0 ], offset: 0 },
			...frames.map( ( frame ) => ( {
				...frame,
				offset: Math.min(
					1,
					start + ( end - start ) * Number( frame.offset )
				),
			} ) ),
			{ ...frames.at( -1 ), offset: 1 },
		] );
	}
	dials.set( letter.node, ( time ) =>
		time < end
			? works.showingAt( Math.max( 0, time - start ) / ( end - start ) )
			: undefined
	);
}

function writeTurns(
	mechanism: Mechanism,
	score: Score,
	change: Change< DrawnLetter >,
	settings: Settings
): void {
	const { leaving, arriving, matches } = change;
	const columns = columnsOf( stop( leaving ), arriving );
	const turnOf = turnsOf( change, settings );
	const fade = (
		letter: DrawnLetter,
		span: Span,
		from: number,
		to: number
	) =>
		write(
			score,
			letter,
			'opacity',
			'ease',
			[ span[ 0 ], from ],
			[ span[ 1 ], to ]
		);

	// Fonts are all read before any works are put in.
	const allWorks = columns.map( ( { glyph, sources: [ old ], trend } ) =>
		old && stays( old, glyph )
			? undefined
			: mechanism( {
					piece: glyph.node,
					text: glyph.text,
					from: old?.showing ?? old,
					way: settings.digitPath === 'short' ? 0 : trend,
					company: columns.length,
					easing: settings.easing,
				} )
	);
	const gone = new Set( leaving );
	columns.forEach( ( { glyph, sources: [ old ] }, index ) => {
		const works = allWorks[ index ];
		// In reading order, which is how another transition must find them.
		score.set( glyph, [] );
		dials.set( glyph.node, () => undefined );
		if ( works ) {
			run( score, glyph, works, turnOf( glyph ) );
		}
		if ( old ) {
			matches.set( glyph, [ outsetOf( old, glyph ), glyph ] );
			gone.delete( old.letter );
		} else {
			fade( glyph, ARRIVING, 0, 1 );
		}
	} );
	for ( const letter of gone ) {
		write( score, letter, 'transform', 'step-end', [ 0, stay( letter ) ] );
		fade( letter, LEAVING, letter.pose.opacity, 0 );
	}
}

export const turningStyle = ( mechanism: Mechanism ): Style => ( {
	match: matchFixed,
	write( score, change, settings ) {
		writeTurns(
			mechanism,
			score,
			change as Change< DrawnLetter >,
			settings
		);
		return getsShorter( change ) ? CLOSING : OPENING;
	},
} );
