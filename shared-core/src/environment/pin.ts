/**
 * Sets styles until the animation is cancelled. Unlike an inline style it leaves
 * the markup alone, and being finished it costs no frames.
 */
export function pin( element: Element, styles: Keyframe ): Animation {
	const animation = element.animate( [ styles, styles ], { fill: 'both' } );
	animation.persist();
	return animation;
}
