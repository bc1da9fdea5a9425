import type { Step } from '../../shared-core/src/schema/step';
import { isPhysicalSpring } from '../controls/easing-values';
import { aboutFamily } from './catalogue';
import {
	isTextUnit,
	waitsForBlock,
	type LayerView,
	type OptionName,
} from './view';

type Test = ( layer: LayerView ) => boolean;

const always: Test = () => true;
const not =
	( test: Test ): Test =>
	( layer ) =>
		! test( layer );
const all =
	( ...tests: Test[] ): Test =>
	( layer ) =>
		tests.every( ( test ) => test( layer ) );
const any =
	( ...tests: Test[] ): Test =>
	( layer ) =>
		tests.some( ( test ) => test( layer ) );
const is =
	( name: OptionName, ...choices: unknown[] ): Test =>
	( { values } ) =>
		choices.includes( values[ name ] );
const changes =
	( ...keys: ( keyof Step )[] ): Test =>
	( { effect } ) =>
		effect.keyframes.some( ( step ) =>
			keys.some( ( key ) => key in step )
		);
const reads =
	( name: OptionName ): Test =>
	( { effect } ) =>
		!! aboutFamily( effect.family ).uses?.some( ( used ) => used === name );

const dragged = is( 'trigger', 'drag' );
const scrolled = is( 'trigger', 'scroll' );
const inView = is( 'trigger', 'view' );
const plays = not( dragged );
const timed = all( plays, not( scrolled ) );
const custom = is( 'effect', 'custom' );
const spring = all( plays, is( 'easing', 'spring' ) );
const physical: Test = ( { values } ) => isPhysicalSpring( values );
const repeats = all( timed, not( is( 'repeat', 0 ) ) );
const painted: Test = ( { effect } ) => !! effect.painter;
const drawnOnWords: Test = ( { effect } ) =>
	!! aboutFamily( effect.family ).marks;
const pieces = all( plays, not( is( 'unit', undefined ) ) );
const text = all( plays, ( { values } ) => isTextUnit( values.unit ) );
const staggered = all( pieces, ( { values } ) => ! values.delays?.length );
const moves = changes( 'x', 'y', 'xPercent', 'yPercent' );
const turns = changes( 'rotate', 'rotateX', 'rotateY', 'skewX', 'skewY' );
const scales = changes( 'scale', 'scaleX', 'scaleY' );
const replays = all( inView, is( 'replay', 'always' ) );

/** When each option makes a difference. Its control shows only then. */
export const applies: Record< OptionName, Test > = {
	effect: always,
	effects: all( pieces, not( painted ) ),
	keyframes: custom,
	form: custom,
	unit: all( plays, not( drawnOnWords ) ),
	mask: text,
	delimiter: all( plays, is( 'unit', 'words' ) ),
	limit: pieces,
	offOn: always,

	distance: all( plays, changes( 'x', 'y' ) ),
	angle: all( plays, any( moves, turns ) ),
	intensity: all( plays, any( moves, turns, scales, changes( 'blur' ) ) ),
	origin: all( plays, any( turns, scales ) ),
	color: all(
		plays,
		not( custom ),
		any( reads( 'color' ), changes( 'color' ) )
	),
	characters: reads( 'characters' ),
	speed: reads( 'speed' ),

	duration: all( timed, not( physical ) ),
	delay: timed,
	easing: plays,
	bezier: all( plays, is( 'easing', 'bezier' ) ),
	bounce: spring,
	stiffness: spring,
	damping: spring,
	mass: spring,
	repeat: timed,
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
	scrollSource: scrolled,
	scrollAxis: scrolled,
	scrollStart: scrolled,
	scrollEnd: scrolled,
	smoothing: scrolled,
	dragAxis: dragged,
	dragBounds: dragged,
	dragRange: all( dragged, is( 'dragBounds', 'range' ) ),
	dragElastic: dragged,
	dragMomentum: dragged,
	dragSnapBack: dragged,
	source: ( { values } ) => waitsForBlock( values ),
};
