// Each target judges our figure, given the least of the others.

export const atMost = ( limit ) => ( {
	label: `≤ ${ limit }`,
	isMet: ( ours ) => ours <= limit,
} );

export const ratioAtMost = ( ratio ) => ( {
	label: `ratio ≤ ${ +ratio.toFixed( 2 ) }`,
	isMet: ( ours, best ) => ours <= best * ratio,
} );

export const within = ( margin ) => ( {
	label: `within ${ margin }`,
	isMet: ( ours, best ) => ours <= best + margin,
} );
