/** The plugin does the same in PHP, so that visitors download neither this nor the schema. */
import { clean, defaultsOf } from './clean';
import { cssEasing } from './resolve';
import type { WithDefaults } from './schema';
import { springCurve } from './spring';
import { morphFields } from './morph';

/** The names of the button. */
export interface Labels {
	pause: string;
	play: string;
	next: string;
}

/** Options that are ready to play: the value of `data-letterplay-morph`. */
export type Settings = Omit< WithDefaults< typeof morphFields >, 'easing' > & {
	/** A CSS easing. */
	easing: string;
	labels: Labels;
	/** On a screen narrower than this it stays still, as it does under reduced motion. */
	stillUnder: number;
};

/** Bounce moves in steps, so that the server can look each spring up. */
export const BOUNCE_STEPS = 20;

export const springEasing = ( step: number ): string =>
	springCurve( { bounce: step / BOUNCE_STEPS, duration: 1000 } ).easing;

/** A spring's shape depends only on how far it is from being critically damped. */
function bounceOf( options: WithDefaults< typeof morphFields > ): number {
	const { stiffness = 100, damping = 10, mass = 1 } = options;
	const bounce =
		( options.stiffness ?? options.damping ?? options.mass )
			? 1 - damping / 2 / Math.sqrt( stiffness * mass )
			: options.bounce;
	return Math.min( morphFields.bounce.max, Math.max( 0, bounce ) );
}

/** Takes stored options, however damaged. */
export function resolveMorph(
	stored: unknown,
	labels?: Partial< Labels >
): Settings {
	const options = {
		...defaultsOf( morphFields ),
		...clean( morphFields, stored ),
	};
	return {
		...options,
		easing:
			options.easing === 'spring'
				? springEasing(
						Math.round( bounceOf( options ) * BOUNCE_STEPS )
					)
				: cssEasing( options ),
		stillUnder: 0,
		labels: {
			pause: 'Pause',
			play: 'Play',
			next: 'Next phrase',
			...labels,
		},
	};
}
