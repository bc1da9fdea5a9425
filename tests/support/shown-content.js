/**
 * Runs in the page: scrolls to each block under a selector, finishes what plays,
 * and lists those whose text cannot then be seen. Of a morph, one phrase must show.
 */
async function watchContent( within ) {
	const finishAll = () =>
		document
			.getAnimations()
			.filter(
				( { playState, timeline, effect } ) =>
					playState === 'running' &&
					timeline === document.timeline &&
					isFinite( effect.getComputedTiming().endTime )
			)
			.forEach( ( animation ) => animation.finish() );

	function isShown( block ) {
		const isLooping = block
			.getAnimations( { subtree: true } )
			.concat(
				block
					.querySelector( 'letterplay-layer' )
					?.shadowRoot?.getAnimations() ?? []
			)
			.some( ( { playState } ) => playState === 'running' );
		const text = block.querySelector( 'letterplay-sentence' ) ?? block;
		let opacity = 1;
		for ( let box = block; box; box = box.parentElement ) {
			opacity *= getComputedStyle( box ).opacity;
		}
		const isInked =
			getComputedStyle( text ).webkitTextFillColor !== 'rgba(0, 0, 0, 0)';
		return (
			opacity > 0.99 &&
			block.innerText.trim() !== '' &&
			( isInked || isLooping )
		);
	}

	const blocks = [ ...document.querySelectorAll( `${ within } :is(p,h2)` ) ];
	const hidden = [];
	for ( const block of blocks ) {
		block.scrollIntoView( { behavior: 'instant' } );
		// It must stay shown, since a script may be about to hide it.
		let shownFor = 0;
		for ( let frame = 0; frame < 200 && shownFor < 4; frame++ ) {
			await new Promise( requestAnimationFrame );
			finishAll();
			shownFor = isShown( block ) ? shownFor + 1 : 0;
		}
		if ( shownFor < 4 ) {
			hidden.push( block.textContent );
		}
	}
	return { checked: blocks.length, hidden };
}

module.exports = { watchContent };
