import { animationFields } from '../../../shared-core/src/schema/animation';
import type { Field } from '../../../shared-core/src/schema/schema';
import { isPhysicalSpring } from '../../controls/easing-values';
import { aboutFamily } from '../catalogue';
import { isTextUnit, waitsForBlock, type OptionName } from '../view';
import {
	all,
	always,
	any,
	is,
	not,
	plays,
	reads,
	triggerThat,
	type Rules,
	type Test,
} from './conditions';
import { dragRules } from './drag';
import { lookRules } from './look';
import { followsBlock, scrollRules } from './scroll';

const inView = is( 'trigger', 'view' );
const timed = all(
	plays,
	triggerThat( ( traits ) => traits.plays !== 'by-position' )
);
const mayRepeat = triggerThat( ( traits ) => traits.repeats );
const custom = is( 'effect', 'custom' );
const spring = all( plays, is( 'easing', 'spring' ) );
const physical: Test = ( { values } ) => isPhysicalSpring( values );
const repeats = all( mayRepeat, not( is( 'repeat', 0 ) ) );
const painted: Test = ( { effect } ) => !! effect.painter;
const drawnOnWords: Test = ( { effect } ) =>
	!! aboutFamily( effect.family ).marks;
const pieces = all( plays, not( is( 'unit', undefined ) ) );
const text = all( plays, ( { values } ) => isTextUnit( values.unit ) );
const staggered = all( pieces, ( { values } ) => ! values.delays?.length );
const replays = all( inView, is( 'replay', 'always' ) );

const rules: Rules = {
	effect: always,
	effects: all( pieces, not( painted ) ),
	keyframes: custom,
	form: custom,
	unit: all( plays, not( drawnOnWords ) ),
	mask: text,
	delimiter: all( plays, is( 'unit', 'words' ) ),
	limit: pieces,
	offOn: always,

	...lookRules,

	duration: all( timed, not( physical ) ),
	delay: timed,
	easing: plays,
	bezier: all( plays, is( 'easing', 'bezier' ) ),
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
	delays: pieces,

	trigger: always,
	amount: inView,
	margin: inView,
	replay: inView,
	leave: replays,
	exitEffect: all( replays, is( 'leave', 'exit' ) ),
	...dragRules,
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
