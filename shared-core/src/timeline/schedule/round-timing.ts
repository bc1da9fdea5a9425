import type { Timing } from '../tracks';
import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';
import { fold } from './fold';

/** Three flashes a second is the most that is safe (WCAG 2.3.1). */
const FLASH = 340;

const FLASHING = [
	'opacity',
	'color',
	'backgroundColor',
	'borderColor',
	'brightness',
	'saturation',
	'grayscale',
	'outline',
] as const;

/** How many times a round fades or changes colour and comes back; any round may count as one. */
const flashesIn = ( steps: Step[] ) =>
	Math.max(
		1,
		steps.filter(
			( step, index ) =>
				index &&
				FLASHING.some(
					( key ) => step[ key ] !== steps[ index - 1 ][ key ]
				)
		).length / 2
	);

/** The timing of a piece that waits `wait` in a layer that repeats, where the last waits `longest`. */
export function roundTiming(
	layer: Layer,
	wait: number,
	longest: number
): Timing {
	const { repeat, alternate, repeatDelay = 0, cycle, delay } = layer;
	const duration = Math.max(
		layer.duration,
		FLASH * flashesIn( layer.keyframes )
	);
	const shared: Timing = {
		iterations: repeat < 0 ? Infinity : repeat + 1,
		direction: alternate ? 'alternate' : 'normal',
		fill: 'both',
	};
	if ( cycle ) {
		// Whole cycles, so that a layer too long for one still keeps in step.
		const length =
			cycle * Math.ceil( ( delay + longest + duration ) / cycle );
		return {
			...shared,
			duration: length,
			easing: fold( delay + wait, duration, length ),
		};
	}
	if ( layer.form === 'loop' && ! repeatDelay ) {
		// A wave has no end to wait for: each piece keeps its own rounds.
		return {
			...shared,
			duration,
			delay: delay + wait,
			endDelay: longest - wait,
		};
	}
	// Going back, a round meets its pause first, so each end takes half of it.
	const lead = alternate ? repeatDelay / 2 : 0;
	const length = longest + duration + repeatDelay;
	return {
		...shared,
		delay: delay - lead,
		duration: length,
		endDelay: lead - repeatDelay,
		easing: fold( lead + wait, duration, length ),
	};
}
