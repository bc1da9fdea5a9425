import { adopt, onScreen } from '../adopt';
import { DRAWN } from '../attributes';
import { markDrawn } from '../copies';
import type { Override } from './model';

export const ruleFor = ( selector: string, css: string ) =>
	onScreen( css.replaceAll( '§', selector ) );

/** The same rules get the same name in every script on the page. */
function nameOf( css: string ) {
	let hash = 0;
	for ( let i = 0; i < css.length; i++ ) {
		hash = ( hash * 31 + css.charCodeAt( i ) ) % 2 ** 32;
	}
	return hash.toString( 36 );
}

/** Applies overrides through one attribute, so that an author's `style` is never rewritten. */
export function conceal( overrides: Override[] ): () => void {
	const reveals = overrides.map( ( { element, css } ) => {
		const name = nameOf( css );
		adopt( element, ruleFor( `[${ DRAWN }="${ name }"]`, css ) );
		return markDrawn( element, name );
	} );
	return () => reveals.forEach( ( reveal ) => reveal() );
}

/** A theme's `transition: all` would fade the glyphs back in. */
export function skipTransitions( host: Element ) {
	for ( const animation of host.getAnimations( { subtree: true } ) ) {
		if (
			/color|shadow|background|opacity/.test(
				( animation as CSSTransition ).transitionProperty
			)
		) {
			animation.finish();
		}
	}
}
