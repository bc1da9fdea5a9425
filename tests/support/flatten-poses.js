/**
 * Runs in the page. The compositor moves a turning layer to a whole pixel, and keeps a sliding one as it
 * first painted it. This holds each pose as a flat, still one in a new layer, which is painted exactly.
 */
function flattenPoses() {
	const poses = document.getAnimations().map( ( { effect } ) => {
		const { opacity, transform, translate } = getComputedStyle(
			effect.target
		);
		const { a, b, c, d, e, f } = new DOMMatrix( transform );
		const flat = `matrix(${ [ a, b, c, d, e, f ] })`;
		return [ effect, { opacity, transform: flat, translate } ];
	} );
	poses.forEach( ( [ effect, pose ] ) =>
		effect.setKeyframes( [ pose, pose ] )
	);
	document.body.style.display = 'none';
	document.body.getClientRects();
	document.body.style.display = '';
}

module.exports = { flattenPoses };
