import type { Targets } from '../timeline/roles/targets';

/** The element itself. */
export const whole: Targets = {
	subjectsOf: ( hosts ) => hosts,
	take: ( subjects ) => ( { elements: subjects } ),
};
