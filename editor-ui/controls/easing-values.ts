import {
	animationFields,
	type AnimationOptions,
} from '../../shared-core/src/schema/animation';
import { cssEasing } from '../../shared-core/src/schema/resolve';
import { springCurve } from '../../shared-core/src/schema/spring';

export const easingKeys = [
	'easing',
	'bezier',
	'bounce',
	'stiffness',
	'damping',
	'mass',
] as const;

export type EasingValues = Pick<
	AnimationOptions,
	( typeof easingKeys )[ number ]
>;

export const isPhysicalSpring = ( value: EasingValues ) =>
	value.easing === 'spring' &&
	!! ( value.stiffness ?? value.damping ?? value.mass );

/** The CSS easing to plot. */
export const easingToPlot = ( value: EasingValues ): string =>
	value.easing === 'spring'
		? springCurve( {
				...value,
				bounce: value.bounce ?? animationFields.bounce.default,
			} ).easing
		: cssEasing( value );
