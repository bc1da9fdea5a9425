import { centreOf, type Letter } from './letters';
import { pairLetters } from './pair';

const DURATION = 650;
/** The last letter sets out this long after the first. */
const SPREAD = 180;
const EASING = 'cubic-bezier(.5,0,.1,1)';

/**
 * A letter is drawn amid its hidden neighbours, so that the browser gives it
 * the glyph, the case and the direction that it has on its page.
 */
function copyOf( letter: Letter ): HTMLElement {
	const copy = document.createElement( 'div' );
	const glyph = document.createElement( 'span' );
	copy.lang = letter.language;
	copy.style.cssText = `${ letter.css };position:absolute;top:0;left:0;white-space:nowrap;visibility:hidden`;
	glyph.style.visibility = 'visible';
	glyph.append( letter.text );
	copy.append( letter.before, glyph, letter.after );
	return copy;
}

function extentOf( letters: Letter[] ): [ number, number ] {
	const places = letters.map( ( { x } ) => x );
	return [ Math.min( ...places ), Math.max( ...places ) ];
}

/** Those at the front leave first, so that none runs into the next. */
function delaysFor( from: Letter[], to: Letter[] ): ( end: Letter ) => number {
	const [ fromLeft, fromRight ] = extentOf( from );
	const [ left, right ] = extentOf( to );
	const front = left + right > fromLeft + fromRight ? right : left;
	return ( { x } ) =>
		SPREAD * Math.min( 1, Math.abs( x - front ) / ( right - left || 1 ) );
}

/** Draws the letters of both pages in `parent`, each changing into its like on the way. */
export function drawFlight(
	parent: ParentNode,
	from: Letter[],
	to: Letter[]
): Animation[] {
	const pairs = pairLetters( from, to );
	const journeys = [
		...from.map( ( letter, index ) => {
			const end: Letter | undefined = to[ pairs[ index ] ];
			return {
				letter,
				start: letter,
				end: end ?? letter,
				// It fades only once its like covers it, so the letter never pales.
				opacity: end ? [ 1, 1, 0, 0 ] : [ 1, 0, 0, 0 ],
			};
		} ),
		...to.map( ( letter, index ) => {
			const start: Letter | undefined = from[ pairs.indexOf( index ) ];
			return {
				letter,
				start: start ?? letter,
				end: letter,
				opacity: start ? [ 0, 1, 1, 1 ] : [ 0, 0, 0, 1 ],
			};
		} ),
	];

	const copies = journeys.map( ( { letter } ) => copyOf( letter ) );
	parent.replaceChildren( ...copies );
	const centres = copies.map( ( copy ) =>
		centreOf( copy.children[ 0 ].getBoundingClientRect() )
	);

	const delayOf = delaysFor( from, to );
	return journeys.map( ( { letter, start, end, opacity }, index ) => {
		const { x, y } = centres[ index ];
		const at = ( place: Letter ) =>
			`translate(${ place.x - x }px,${ place.y - y }px) scale(${ place.fontSize / letter.fontSize })`;
		copies[ index ].style.transformOrigin = `${ x }px ${ y }px`;
		return copies[ index ].animate(
			{ transform: [ at( start ), at( end ) ], opacity },
			{
				duration: DURATION,
				delay: delayOf( end ),
				easing: EASING,
				fill: 'both',
			}
		);
	} );
}
