import type { Labels } from './resolve';

const ICONS: Labels = {
	pause: 'M8 7h3v10H8zm5 0h3v10h-3z',
	play: 'M9 7v10l8-5z',
	next: 'M8 7v10l7-5zm7 0h2v10h-2z',
};

/** A small button under the end of the block. It takes no room, so adding it shifts nothing. */
export function createButton( stage: HTMLElement, labels: Labels ) {
	const document = stage.ownerDocument;
	const button = document.createElement( 'button' );
	const svg = 'http://www.w3.org/2000/svg';
	const icon = button.appendChild( document.createElementNS( svg, 'svg' ) );
	const path = icon.appendChild( document.createElementNS( svg, 'path' ) );
	button.type = 'button';
	button.style.cssText =
		'display:block;width:24px;height:24px;min-width:0;min-height:0;margin:0;margin-block-start:-24px;margin-inline-start:auto;padding:0;border:0;border-radius:50%;box-shadow:none;background:#8882;color:inherit;opacity:.6;translate:0 90%;cursor:pointer';
	icon.style.cssText =
		'display:block;width:24px;height:24px;fill:currentcolor';

	// The button's name must not become part of the heading's.
	const heading = stage.closest( 'h1,h2,h3,h4,h5,h6' );
	const named =
		heading && ! heading.matches( '[aria-label],[aria-labelledby]' );
	if ( named && heading === stage.parentNode ) {
		stage.id = `letterplay-${ Math.random() }`;
		heading.setAttribute( 'aria-labelledby', stage.id );
	}
	stage.after( button );

	return {
		element_: button,
		set_( role: keyof Labels ) {
			button.setAttribute(
				'aria-label',
				( button.title = labels[ role ] )
			);
			path.setAttribute( 'd', ICONS[ role ] );
		},
		remove_() {
			button.remove();
			if ( named ) {
				heading.removeAttribute( 'aria-labelledby' );
			}
		},
	};
}
