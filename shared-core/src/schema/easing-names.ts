/** The easings that a name alone describes. */
export const EASING_NAMES = [
	'smooth',
	'snappy',
	'gentle',
	'dramatic',
	'overshoot',
	'anticipate',
	'linear',
	'ease',
	'ease-in',
	'ease-out',
	'ease-in-out',
	'spring-soft',
	'spring-bouncy',
	'spring-wobbly',
] as const;
