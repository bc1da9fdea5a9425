import { spring } from 'motion';

interface Spring {
	duration?: number;
	bounce?: number;
	stiffness?: number;
	damping?: number;
	mass?: number;
}

const LONGEST = 10000;
const SAMPLES = 48;
/** Milliseconds between samples, at most. */
const STEP = 25;

/** A spring as a CSS easing, with the milliseconds it takes to settle. */
export function springCurve( {
	duration,
	bounce,
	stiffness,
	damping,
	mass,
}: Spring ): { easing: string; duration: number } {
	const isPhysical = ( stiffness ?? damping ?? mass ) !== undefined;
	// Motion's thresholds for rest suit pixels, hence 0 to 100.
	const generator = spring( {
		keyframes: [ 0, 100 ],
		...( isPhysical
			? {
					stiffness: stiffness ?? 100,
					damping: damping ?? 10,
					mass: mass ?? 1,
				}
			: { duration: 1000, bounce } ),
	} );
	let settled = 0;
	while ( settled < LONGEST && ! generator.next( settled ).done ) {
		settled += STEP;
	}
	const count = Math.max( SAMPLES, Math.round( settled / STEP ) );
	const points = Array.from(
		{ length: count },
		( _, index ) =>
			Math.round(
				generator.next( ( settled * index ) / count ).value * 10
			) / 1000
	);
	return {
		easing: `linear(${ points },1)`,
		duration: isPhysical ? settled : ( duration ?? settled ),
	};
}
