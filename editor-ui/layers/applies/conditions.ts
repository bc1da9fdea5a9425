import type { Step } from '../../../shared-core/src/schema/step';
import {
	traitsOf,
	type Traits,
} from '../../../shared-core/src/schema/triggers';
import { aboutFamily } from '../catalogue';
import type { LayerView, OptionName } from '../view';

export type Test = ( layer: LayerView ) => boolean;

export type Rules = Partial< Record< OptionName, Test > >;

export const always: Test = () => true;
export const not =
	( test: Test ): Test =>
	( layer ) =>
		! test( layer );
export const all =
	( ...tests: Test[] ): Test =>
	( layer ) =>
		tests.every( ( test ) => test( layer ) );
export const any =
	( ...tests: Test[] ): Test =>
	( layer ) =>
		tests.some( ( test ) => test( layer ) );
export const is =
	( name: OptionName, ...choices: unknown[] ): Test =>
	( { values } ) =>
		choices.includes( values[ name ] );
export const changes =
	( ...keys: ( keyof Step )[] ): Test =>
	( { effect } ) =>
		effect.keyframes.some( ( step ) =>
			keys.some( ( key ) => key in step )
		);
export const reads =
	( name: OptionName ): Test =>
	( { effect } ) =>
		!! aboutFamily( effect.family ).uses?.some( ( used ) => used === name );

export const triggerThat =
	( test: ( traits: Traits ) => boolean ): Test =>
	( { values } ) =>
		test( traitsOf( values.trigger ) );

export const dragged = is( 'trigger', 'drag' );

/** An entrance or an exit would hide what is being dragged. */
export const plays = any(
	not( dragged ),
	( { effect } ) => effect.form === 'state' || effect.form === 'loop'
);

export const steered = triggerThat( ( traits ) => !! traits.isSteered );
