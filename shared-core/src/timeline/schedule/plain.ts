import type { Schedule } from '../roles/schedule';
import { fold } from './fold';
import { staggerStep } from './stagger-step';

/** From first to last at even steps, once. */
export const plainSchedule: Schedule = {
	waitsOf( layer, [ count ] ) {
		const step = staggerStep( layer, count - 1 );
		return Array.from( { length: count }, ( _, index ) => index * step );
	},
	timingOf: ( { delay, duration }, wait, longest ) => ( {
		delay,
		duration: longest + duration,
		easing: fold( wait, duration, longest + duration ),
		fill: 'both',
	} ),
};
