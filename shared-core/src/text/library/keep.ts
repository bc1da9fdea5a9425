import type { PieceElement } from '../types';

/** What measuring sets on a piece only at times. */
const OCCASIONAL_STYLES = [
	'line-height',
	'text-indent',
	'clip',
	'direction',
	'white-space',
	'font-size',
	'text-spacing-trim',
];
const OCCASIONAL_ATTRIBUTES = [
	'data-before',
	'data-after',
	'data-space',
	'data-text',
	'lang',
];

export const haveSameText = ( old: PieceElement[], fresh: PieceElement[] ) =>
	old.length === fresh.length &&
	old.every( ( { piece }, i ) => piece.text === fresh[ i ].piece.text );

/**
 * Puts old elements in the place of fresh ones, with their new measures. Whatever
 * animates them, or has styled them, then carries on undisturbed.
 */
export function keepElements<
	Kept extends HTMLElement & Partial< PieceElement >,
>( old: Kept[], fresh: Kept[] ): Kept[] {
	old.forEach( ( element, i ) => {
		const model = fresh[ i ];
		OCCASIONAL_STYLES.forEach( ( name ) =>
			element.style.removeProperty( name )
		);
		for ( const name of model.style ) {
			if ( name !== 'translate' ) {
				element.style.setProperty(
					name,
					model.style.getPropertyValue( name )
				);
			}
		}
		for ( const name of OCCASIONAL_ATTRIBUTES ) {
			const value = model.getAttribute( name );
			if ( value === null ) {
				element.removeAttribute( name );
			} else {
				element.setAttribute( name, value );
			}
		}
		element.piece = model.piece;
		element.replaceChildren( ...model.childNodes );
		model.replaceWith( element );
	} );
	return old;
}

/** CSS animations start over in an element that has been moved; this returns what winds them on again. */
export function noteCssAnimations(
	layers: HTMLElement[]
): ( fresh: HTMLElement[] ) => void {
	const running = ( within: HTMLElement[] ) =>
		within
			.flatMap(
				( layer ) =>
					layer.getAnimations( { subtree: true } ) as CSSAnimation[]
			)
			.filter( ( { animationName } ) => animationName );
	const starts = new Map(
		running( layers ).map( ( { animationName, currentTime } ) => [
			animationName,
			currentTime,
		] )
	);
	return ( fresh ) => {
		for ( const animation of running( fresh ) ) {
			// One that is not listed had ended.
			const time = starts.get( animation.animationName );
			animation.currentTime =
				time ??
				Math.min(
					Number( animation.effect?.getComputedTiming().endTime ),
					1e9
				);
		}
	};
}
