const TOOLBAR = '.block-editor-block-list__block-popover';

let hold: Animation | undefined;
let frame = 0;

function release() {
	hold?.cancel();
	hold = undefined;
}

/** The block toolbar follows its block on every frame. This keeps it still, and gives the function that lets go. */
export function holdToolbar( canvas: Document ): () => void {
	window.cancelAnimationFrame( frame );
	const toolbar = document.querySelector( TOOLBAR );
	if ( toolbar && ! hold ) {
		const { transform } = window.getComputedStyle( toolbar );
		// An animation outranks the style that the editor keeps writing.
		hold = toolbar.animate( { transform }, { fill: 'forwards' } );
	}
	canvas.addEventListener( 'scroll', release, true );
	return () => {
		canvas.removeEventListener( 'scroll', release, true );
		// The editor takes a few frames to find the block at rest, and the next preview may start by then.
		let framesLeft = 4;
		const wait = () => {
			if ( framesLeft-- > 0 ) {
				frame = window.requestAnimationFrame( wait );
			} else {
				release();
			}
		};
		wait();
	};
}
