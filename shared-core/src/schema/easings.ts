import { springCurve } from './spring';

const curves: Record< string, string > = {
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

const springBounces: Record< string, number > = {
	'spring-soft': 0.2,
	'spring-bouncy': 0.45,
	'spring-wobbly': 0.7,
};

const springs: Record< string, string > = {};

/** A named easing as CSS, if there is one of that name. A spring is worked out when it is first asked for. */
export function namedEasing( name: string ): string | undefined {
	const bounce = springBounces[ name ];
	return bounce === undefined
		? curves[ name ]
		: ( springs[ name ] ??= springCurve( {
				bounce,
				duration: 1000,
			} ).easing );
}

/** The server looks names up in a copy of this, so a spring preset costs visitors no code. */
export const namedEasings = () =>
	Object.fromEntries(
		Object.keys( { ...curves, ...springBounces } ).map( ( name ) => [
			name,
			namedEasing( name ),
		] )
	);
