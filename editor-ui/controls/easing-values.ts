import {
	animationFields,
	type AnimationOptions,
} from '../../shared-core/src/options/animation';
import { namedEasings } from '../../shared-core/src/timing/easings';
import { springCurve } from '../../shared-core/src/timing/spring';
import { clamp } from './shared';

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

let named: Record< string, string > | undefined;

/** The CSS easing to plot. */
export function easingToPlot( value: EasingValues ): string {
	const {
		easing = '',
		bezier,
		bounce = animationFields.bounce.default,
	} = value;
	if ( easing === 'spring' ) {
		return springCurve( { ...value, bounce } ).easing;
	}
	if ( easing === 'bezier' && bezier ) {
		const [ x1, y1, x2, y2 ] = bezier;
		return `cubic-bezier(${ [ clamp( x1, 0, 1 ), y1, clamp( x2, 0, 1 ), y2 ] })`;
	}
	named ??= namedEasings();
	return named[ easing ] ?? named[ animationFields.easing.default ];
}
