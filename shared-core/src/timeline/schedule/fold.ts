/**
 * An easing that waits, plays for `duration`, and waits out the rest of `length`.
 * With a `delay` each, the main thread would wake at every start and finish.
 */
export const fold = (
	wait: number,
	duration: number,
	length: number
): string =>
	duration < length
		? `linear(0,0 ${ ( 100 * wait ) / length }%,1 ${ ( 100 * ( wait + duration ) ) / length }%,1)`
		: 'linear';
