const LEVELS = [ 0, 1, 2, 3, 4, 5, 6 ] as const;

/** A heading level, or 0 for a paragraph, as in core's Site Title. */
type Level = ( typeof LEVELS )[ number ];

export type SplitTextAttributes = {
	content: string;
	level: Level;
	levelOptions?: Level[];
	placeholder?: string;
	metadata?: { name?: string };
	dropCap: boolean;
	direction?: 'ltr' | 'rtl';
};

export const levelOptionsOf = ( { levelOptions }: SplitTextAttributes ) =>
	levelOptions ?? LEVELS;

export function tagOf( { level }: SplitTextAttributes ) {
	const known = LEVELS.includes( level ) ? level : 2;
	return known === 0 ? 'p' : ( `h${ known }` as const );
}

/** Core's own classes, so that the theme styles it as a Heading or a Paragraph. */
export function elementProps( attributes: SplitTextAttributes ) {
	const paragraphClass = attributes.dropCap ? 'has-drop-cap' : undefined;
	return {
		className: attributes.level === 0 ? paragraphClass : 'wp-block-heading',
		dir: attributes.direction,
	};
}
