import { morphFields } from './morph';
import { BOUNCE_STEPS, springEasing } from './resolve-morph';

export default {
	fields: morphFields,
	bounceSteps: BOUNCE_STEPS,
	springs: Array.from(
		{ length: morphFields.bounce.max * BOUNCE_STEPS + 1 },
		( _, step ) => springEasing( step )
	),
};
