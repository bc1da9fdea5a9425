/** The value of a CSS easing, as the browser works it out. */
export function eased( easing: string, progress: number ): number {
	const effect = new KeyframeEffect( null, null, {
		duration: 1,
		easing,
		fill: 'both',
	} );
	new Animation( effect, null ).currentTime = progress;
	return effect.getComputedTiming().progress ?? 1;
}
