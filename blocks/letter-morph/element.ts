export const LEVELS = [ 0, 1, 2, 3, 4, 5, 6 ] as const;

/** Core's own tags and class, so that the theme styles it as a Heading or a Paragraph. */
export function elementOf( stored: number ) {
	const level = LEVELS.find( ( known ) => known === stored ) ?? 2;
	return level === 0
		? ( { level, Tag: 'p', className: undefined } as const )
		: ( {
				level,
				Tag: `h${ level }`,
				className: 'wp-block-heading',
			} as const );
}
