import type { AnimationOptions } from '../schema/animation';
import type { Effect, Form } from '../schema/effect';
import type { Step } from '../schema/step';
import { headings, opposite, type Direction, type Heading } from './directions';
import type { Family } from './family';
import { reversed, tidy, within } from './steps';

type Motion = [ Step[], AnimationOptions ];

const suffixes = { entrance: '', exit: 'out', loop: 'loop', state: '' };

const formsOf = ( family: Family ): readonly Form[] =>
	family.forms ?? [ 'entrance', 'exit', 'loop' ];

const asDefined = ( family: Family, heading: Heading ): Motion => [
	family.steps( heading ),
	{ ...family.defaults, ...family.pivot?.( heading ) },
];

/** To leave one way is to arrive from there, backwards. */
function asExit( family: Family, heading: Heading ): Motion {
	const [ steps, defaults ] = asDefined( family, opposite( heading ) );
	return [ reversed( steps ), { ...defaults, ...family.exit } ];
}

/** Rests, leaves and comes back: from the far side, unless it is hinged. */
function entranceAsLoop( family: Family, heading: Heading ): Motion {
	const [ arrive, defaults ] = asDefined( family, heading );
	const leave = family.pivot
		? reversed( arrive )
		: asExit( family, heading )[ 0 ];
	return [
		[
			{ at: 0 },
			...within( leave, 15, 45 ),
			...within( arrive, 45, 80 ),
			{ at: 100 },
		],
		{ ...defaults, duration: 3200, ...family.loop },
	];
}

/** For a state that ends looking as it began, so can simply play again. */
function stateAsLoop( family: Family, heading: Heading ): Motion {
	const [ steps, defaults ] = asDefined( family, heading );
	return [ steps, { ...defaults, ...family.loop } ];
}

function motionOf( family: Family, form: Form, heading: Heading ): Motion {
	const [ defined ] = formsOf( family );
	if ( form === defined ) {
		return asDefined( family, heading );
	}
	if ( form === 'exit' ) {
		return asExit( family, heading );
	}
	return defined === 'state'
		? stateAsLoop( family, heading )
		: entranceAsLoop( family, heading );
}

function effectOf(
	name: string,
	family: Family,
	form: Form,
	direction: Direction
): Effect {
	const [ steps, own ] = motionOf( family, form, headings[ direction ] );
	const defaults = form === 'loop' ? { ...own, repeat: -1 } : own;
	const { painter } = family;
	return {
		family: name,
		form,
		...( direction !== 'none' && { direction } ),
		keyframes: steps.map( tidy ),
		...( painter && { painter } ),
		...( Object.keys( defaults ).length > 0 && { defaults } ),
	};
}

/** `family[-out|-loop][-direction]` */
function nameOf(
	name: string,
	family: Family,
	form: Form,
	direction: Direction
): string {
	const isDerived = form !== formsOf( family )[ 0 ];
	const saysDirection = direction !== 'none' && direction !== family.implied;
	return [ name, isDerived && suffixes[ form ], saysDirection && direction ]
		.filter( Boolean )
		.join( '-' );
}

/** The name of each effect of a family, and a function that works it out. */
export function derive(
	name: string,
	family: Family
): [ string, () => Effect ][] {
	const { directions = [ 'none' ] } = family;
	return formsOf( family ).flatMap( ( form ) =>
		directions.map( ( direction ): [ string, () => Effect ] => [
			nameOf( name, family, form, direction ),
			() => effectOf( name, family, form, direction ),
		] )
	);
}
