import { springCurve } from './spring';

const curves = {
	smooth: 'cubic-bezier(.2,.9,.25,1)',
	snappy: 'cubic-bezier(.1,1,.2,1)',
	gentle: 'cubic-bezier(.4,0,.6,1)',
	dramatic: 'cubic-bezier(.8,0,.15,1)',
	overshoot: 'cubic-bezier(.3,1.6,.55,1)',
	anticipate: 'cubic-bezier(.5,-.5,.3,1)',
	linear: 'linear',
	ease: 'ease',
	'ease-in': 'ease-in',
	'ease-out': 'ease-out',
	'ease-in-out': 'ease-in-out',
};

const springBounces = {
	'spring-soft': 0.2,
	'spring-bouncy': 0.45,
	'spring-wobbly': 0.7,
};

type EasingName = keyof typeof curves | keyof typeof springBounces;

/**
 * Every named easing as CSS. The server looks names up in a copy of this, so a
 * spring preset costs visitors no code.
 */
export const namedEasings = (): Record< EasingName, string > =>
	( {
		...curves,
		...Object.fromEntries(
			Object.entries( springBounces ).map( ( [ name, bounce ] ) => [
				name,
				springCurve( { bounce, duration: 1000 } ).easing,
			] )
		),
	} ) as Record< EasingName, string >;
