/** WordPress 6.8 warns about a control without these. */
export const modernSize = {
	__next40pxDefaultSize: true,
	__nextHasNoMarginBottom: true,
} as const;

export const clamp = ( value: number, min: number, max: number ) =>
	Math.min( max, Math.max( min, value ) );

export const round = ( value: number, decimals = 2 ) =>
	Number( value.toFixed( decimals ) );
