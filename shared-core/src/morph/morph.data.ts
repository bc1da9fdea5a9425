import { morphFields } from './options';
import { BOUNCE_STEPS, springEasing } from './resolve';

export default {
	fields: morphFields,
	bounceSteps: BOUNCE_STEPS,
	springs: Array.from(
		{ length: morphFields.bounce.max * BOUNCE_STEPS + 1 },
		( _, step ) => springEasing( step )
	),
};
