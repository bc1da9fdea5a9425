import { arcBetween, placeOnArc } from './arc';
import { REST, shareLine, type Letter } from './letter';
import { moveTo, write, type Key, type Score, type Span } from './score';

/** How faint a word is while it crosses other text on its way to another line. */
const CROSSING_OPACITY = 0.35;

const isSettled = ( from: Letter, to: Letter ) =>
	from.pose === REST &&
	from.look === to.look &&
	Math.hypot( to.x - from.x, to.y - from.y ) < 0.1;

function writeOpacity(
	score: Score,
	from: Letter,
	to: Letter,
	[ start, end ]: Span
): void {
	const { opacity } = from.pose;
	const at = ( share: number ) => start + ( end - start ) * share;
	const fade = ( letter: Letter, ...keys: Key[] ) =>
		write( score, letter, 'opacity', 'ease', ...keys );

	if ( from.look !== to.look ) {
		// The new form is nearly there before the old one goes, so the letter never dims.
		fade( from, [ at( 0.42 ), opacity ], [ at( 0.62 ), 0 ] );
		fade( to, [ at( 0.35 ), 0 ], [ at( 0.55 ), 1 ] );
	} else if ( to.fixed && ! shareLine( from, to ) ) {
		fade(
			to,
			[ at( 0.1 ), opacity ],
			[ at( 0.35 ), CROSSING_OPACITY ],
			[ at( 0.55 ), CROSSING_OPACITY ],
			[ at( 0.85 ), 1 ]
		);
	} else if ( opacity < 1 ) {
		fade( to, [ 0, opacity ], [ at( 0.5 ), 1 ] );
	}
}

/**
 * Flies a letter to its new place. Arcs all turn the same way, so letters that
 * pass each other go one over and one under.
 */
export function fly(
	score: Score,
	from: Letter,
	to: Letter,
	span: Span,
	easing: string,
	isArched = false
): void {
	// Most words of a paragraph go nowhere, and need no animation.
	if ( to.fixed && isSettled( from, to ) ) {
		score.set( to, [] );
		return;
	}
	const [ start, end ] = span;
	const { scaleX, scaleY } = from.pose;
	const arc = isArched ? arcBetween( from, to ) : undefined;

	// A letter that changes its looks flies in both forms, one fading into the other.
	const forms = from.look === to.look ? [ to ] : [ from, to ];
	for ( const form of forms ) {
		const [ outset, goal ] = arc
			? [
					placeOnArc( form, arc, arc.radians ),
					placeOnArc( form, arc, 0 ),
				]
			: [ moveTo( form, from.x, from.y ), moveTo( form, to.x, to.y ) ];
		const firstSize = from.height / form.height;
		const lastSize = to.height / form.height;
		write(
			score,
			form,
			'transform',
			easing,
			[
				start,
				`${ outset } scale(${ scaleX * firstSize },${ scaleY * firstSize })`,
			],
			[ end, `${ goal } scale(${ lastSize })` ]
		);
	}
	writeOpacity( score, from, to, span );
}
