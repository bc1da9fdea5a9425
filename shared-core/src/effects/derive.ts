import type { AnimationOptions } from '../schema/animation';
import type { Effect, Form } from '../schema/effect';
import type { Step } from '../schema/step';
import { headings, opposite, type Heading } from './directions';
import type { Family } from './family';
import { reversed, tidy, within } from './steps';

type Motion = [ Step[], AnimationOptions ];

const suffixes = { entrance: '', exit: 'out', loop: 'loop', state: '' };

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

function motionOf(
	family: Family,
	defined: Form,
	form: Form,
	heading: Heading
): Motion {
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

/** Every effect of a family, by its name: `family[-out|-loop][-direction]`. */
export function derive( name: string, family: Family ): [ string, Effect ][] {
	const {
		forms = [ 'entrance', 'exit', 'loop' ],
		directions = [ 'none' ],
		implied,
		painter,
	} = family;
	return forms.flatMap( ( form ) =>
		directions.map( ( direction ): [ string, Effect ] => {
			const [ steps, own ] = motionOf(
				family,
				forms[ 0 ],
				form,
				headings[ direction ]
			);
			const defaults = form === 'loop' ? { ...own, repeat: -1 } : own;
			return [
				[
					name,
					form !== forms[ 0 ] && suffixes[ form ],
					! [ 'none', implied ].includes( direction ) && direction,
				]
					.filter( Boolean )
					.join( '-' ),
				{
					family: name,
					form,
					...( direction !== 'none' && { direction } ),
					keyframes: steps.map( tidy ),
					...( painter && { painter } ),
					...( Object.keys( defaults ).length > 0 && { defaults } ),
				},
			];
		} )
	);
}
