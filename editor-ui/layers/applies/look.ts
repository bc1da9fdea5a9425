import {
	all,
	any,
	changes,
	is,
	not,
	plays,
	reads,
	type Rules,
} from './conditions';
import { isDressed } from './pointer';

const custom = is( 'effect', 'custom' );
const moves = changes( 'x', 'y', 'xPercent', 'yPercent' );
const turns = changes( 'rotate', 'rotateX', 'rotateY', 'skewX', 'skewY' );
const scales = changes( 'scale', 'scaleX', 'scaleY' );

export const lookRules: Rules = {
	distance: all( plays, changes( 'x', 'y' ) ),
	angle: all( plays, any( moves, turns ) ),
	intensity: all(
		plays,
		any( moves, turns, scales, changes( 'blur', 'shadow' ) )
	),
	origin: all( plays, any( turns, scales ) ),
	color: all(
		plays,
		any(
			isDressed,
			is( 'cutout', 'panel' ),
			all(
				not( custom ),
				any(
					reads( 'color' ),
					changes( 'color', 'backgroundColor', 'borderColor' )
				)
			)
		)
	),
	cutout: all( plays, changes( 'clip' ), ( { effect } ) => ! effect.painter ),
	digitPath: reads( 'digitPath' ),
	characters: reads( 'characters' ),
	speed: reads( 'speed' ),
};
