/**
 * The language that options are defined in. The TypeScript types, the PHP
 * cleaner and the reference page all derive from definitions written in it.
 */

interface Common {
	description?: string;
	default?: unknown;
	/** The front-end feature that reads this option. */
	feature?: string;
	/** Whether a value other than the default is reason to load `feature`. */
	loads?: boolean;
}

export type Field = Common &
	(
		| { type: 'number'; min: number; max: number; integer?: boolean }
		| { type: 'boolean' }
		| {
				type: 'enum';
				values: readonly string[];
				/** The feature that each value needs, if any. */
				features?: Readonly< Record< string, string | undefined > >;
		  }
		/** Any string of at most `maxLength` code points. */
		| { type: 'text'; maxLength: number }
		/** One to 64 lower-case ASCII letters, digits and hyphens. */
		| { type: 'slug' }
		/** A hex colour, `currentColor`, or a colour of the theme's palette. */
		| { type: 'color' }
		/** Bad items are dropped, the rest cut at `maxItems`; fewer than `minItems` is a bad list. */
		| { type: 'list'; of: Field; minItems?: number; maxItems: number }
		| { type: 'record'; fields: Fields }
	);

export type Fields = Readonly< Record< string, Field > >;

type Value< F > = F extends { type: 'number' }
	? number
	: F extends { type: 'boolean' }
		? boolean
		: F extends { values: readonly ( infer Choice )[] }
			? Choice
			: F extends { of: infer Item }
				? Value< Item >[]
				: F extends { fields: infer Inner }
					? Values< Inner >
					: string;

/** What is stored: any subset of the fields. */
export type Values< S > = { -readonly [ K in keyof S ]?: Value< S[ K ] > };

/** The same, once every field that has a default is filled in. */
export type WithDefaults< S > = Values< S > & {
	-readonly [
		K in keyof S as S[ K ] extends { default: unknown } ? K : never
	]: Value< S[ K ] >;
};
