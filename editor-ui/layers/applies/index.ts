import { animationFields } from '../../../shared-core/src/schema/animation';
import type { Field } from '../../../shared-core/src/schema/schema';
import { isPhysicalSpring } from '../../controls/easing-values';
import { aboutFamily } from '../catalogue';
import { isTextUnit, waitsForBlock, type OptionName } from '../view';
import {
	all,
	always,
	any,
	dragged,
	is,
	not,
	plays,
	reads,
	steered,
	triggerThat,
	type Rules,
	type Test,
} from './conditions';
import { dragRules } from './drag';
import { lookRules } from './look';
import { pointerRules } from './pointer';
import { followsBlock, scrollRules } from './scroll';

const inView = is( 'trigger', 'view' );
const eased = all( plays, not( steered ) );
const timed = all(
	eased,
	triggerThat( ( traits ) => traits.plays !== 'by-position' )
);
const mayRepeat = triggerThat( ( traits ) => traits.repeats );
const custom = is( 'effect', 'custom' );
const spring = all( eased, is( 'easing', 'spring' ) );
const physical: Test = ( { values } ) => isPhysicalSpring( values );
const repeats = all( mayRepeat, not( is( 'repeat', 0 ) ) );
const painted: Test = ( { effect } ) => !! effect.painter;
const drawnOnWords: Test = ( { effect } ) =>
	!! aboutFamily( effect.family ).marks;
const pieces = not( is( 'unit', undefined ) );
const text = all( plays, ( { values } ) => isTextUnit( values.unit ) );
/** Pieces that the visitor moves answer each by itself. */
const inTurn = all( pieces, not( steered ), not( dragged ) );
const staggered = all( inTurn, ( { values } ) => ! values.delays?.length );
const replays = all( inView, is( 'replay', 'always' ) );

const rules: Rules = {
	effect: always,
	effects: all( inTurn, not( painted ) ),
	keyframes: custom,
	form: custom,
	unit: not( drawnOnWords ),
	mask: text,
	delimiter: is( 'unit', 'words' ),
	limit: pieces,
	offOn: always,

	...lookRules,

	duration: all( timed, not( physical ) ),
	delay: all( timed, not( dragged ) ),
	easing: eased,
	bezier: all( eased, is( 'easing', 'bezier' ) ),
	bounce: spring,
	stiffness: spring,
	damping: spring,
	mass: spring,
	repeat: mayRepeat,
	alternate: repeats,
	repeatDelay: all( repeats, is( 'cycle', undefined ) ),
	cycle: repeats,

	stagger: all( staggered, is( 'staggerTotal', undefined ) ),
	staggerTotal: staggered,
	staggerFrom: staggered,
	staggerIndex: all( staggered, is( 'staggerFrom', 'index' ) ),
	seed: any(
		reads( 'seed' ),
		all( staggered, is( 'staggerFrom', 'random' ) )
	),
	staggerEasing: staggered,
	staggerWithin: all( staggered, is( 'unit', 'chars', 'words' ) ),
	delays: inTurn,

	trigger: always,
	amount: inView,
	margin: inView,
	replay: inView,
	leave: replays,
	exitEffect: all( replays, is( 'leave', 'exit' ) ),
	...dragRules,
	...pointerRules,
	...scrollRules,
	source: any( followsBlock, ( { values } ) => waitsForBlock( values ) ),
};

/** An option with no rule belongs to the triggers that have its feature. */
const byFeature = ( { feature }: Field ): Test =>
	feature ? triggerThat( ( traits ) => traits.feature === feature ) : always;

/** When each option makes a difference. Its control shows only then. */
export const applies = Object.fromEntries(
	Object.entries( animationFields ).map( ( [ name, field ] ) => [
		name,
		rules[ name as OptionName ] ?? byFeature( field ),
	] )
) as Record< OptionName, Test >;
