export const PAUSE_ICON = 'M8 7h3v10H8zm5 0h3v10h-3z';
export const PLAY_ICON = 'M9 7v10l8-5z';
export const NEXT_ICON = 'M8 7v10l7-5zm7 0h2v10h-2z';

/** A small button under the end of the block. It takes no room, so adding it shifts nothing. */
export function createButton( stage: HTMLElement ) {
	const document = stage.ownerDocument;
	const button = document.createElement( 'button' );
	const icon = document.createElement( 'letterplay-icon' );
	button.type = 'button';
	// The colour is made opaque, because that of gradient text is transparent.
	button.style.cssText =
		'all:unset;outline:revert;display:grid;width:24px;margin-top:-24px;margin-inline-start:auto;border-radius:50%;background:#8882;color:rgb(from currentcolor r g b/1);opacity:.7;translate:0 90%;cursor:pointer';
	button.append( icon );
	stage.after( button );

	// The button's name must not become part of the heading's.
	const host = stage.parentNode as HTMLElement;
	const named = host.matches(
		':is(h1,h2,h3,h4,h5,h6):not([aria-label],[aria-labelledby])'
	);
	if ( named ) {
		host.setAttribute(
			'aria-labelledby',
			( stage.id = `${ Math.random() }` )
		);
	}

	return {
		element: button,
		set( label: string, path: string ) {
			button.setAttribute( 'aria-label', ( button.title = label ) );
			// A border, because forced colours would take a background away.
			icon.style.cssText = `border:12px solid;clip-path:path("${ path }")`;
		},
		remove() {
			button.remove();
			if ( named ) {
				host.removeAttribute( 'aria-labelledby' );
			}
		},
	};
}

export type Button = ReturnType< typeof createButton >;
