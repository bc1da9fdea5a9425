import type { Step } from '../../schema/step';
import { lineage } from '../../text/nodes';
import type { Player, Run } from '../../timeline/roles/player';
import type { Renderer } from '../../timeline/roles/renderer';
import { effectOf, progressAt, unpace } from '../share';
import { steeredRun } from '../steered-run';
import { Glide, OFFSETS, type Show } from './glide';
import { coveringPose, fullPose, glareAt, poseAt } from './pose';

/** The spring's time constant in milliseconds, with no smoothing and with the most. */
const TIGHTEST = 30;
const LOOSEST = 260;

export interface Gliding {
	run: Run;
	/** By the element whose distance from the pointer counts. */
	glides: Map< HTMLElement, Glide >;
}

const showGlare: Show = ( effect, path ) =>
	effect.setKeyframes(
		path.map( ( point, index ) => ( {
			...glareAt( point ),
			offset: OFFSETS[ index ],
		} ) )
	);

/** The effect's own keyframes stay, and the path becomes their easing. */
const showNearness =
	( { layer }: Player ): Show =>
	( effect, path ) => {
		const stops = path.map(
			( { nearness }, index ) =>
				`${ progressAt( nearness, layer.form ) } ${ 100 * OFFSETS[ index ] }%`
		);
		effect.updateTiming( { easing: `linear(${ stops.join() })` } );
	};

/** A direction is two numbers, which no easing can say, so the path becomes the keyframes. */
const showDirection =
	( pose: Step, compile: ( steps: Step[] ) => Keyframe[] ): Show =>
	( effect, path ) =>
		effect.setKeyframes(
			// `distance` is measured against the longest move, so the full pose is compiled too, and left out.
			compile( [
				...path.map( ( point ) => poseAt( pose, point ) ),
				pose,
			] )
				.slice( 0, -1 )
				.map( ( frame, index ) => ( {
					...frame,
					offset: OFFSETS[ index ],
					easing: 'linear',
				} ) )
		);

/** Draws a subject's run, and gives each of its tracks to a glide. */
export function startGliding(
	player: Player,
	subject: HTMLElement
): Gliding | undefined {
	const { keyframes, unit, distance, pointerResponse, pointerSmoothing } =
		player.layer;
	const shows = new Map< Animation, Show >();
	const byDirection: Renderer = ( { targets, compile, add } ) => {
		const pose = fullPose( keyframes );
		const poses = targets.map( ( target ) =>
			unit === 'media' && target !== subject
				? coveringPose( pose, target, distance )
				: pose
		);
		targets.forEach( ( target, index ) =>
			shows.set(
				add( target, [], index ),
				showDirection( poses[ index ], compile )
			)
		);
	};
	const run = steeredRun(
		player,
		subject,
		pointerResponse === 'direction' ? byDirection : undefined
	);
	if ( ! run ) {
		return undefined;
	}

	const lag = TIGHTEST + ( LOOSEST - TIGHTEST ) * pointerSmoothing ** 2;
	const targets = new Set< Element >( run.targets );
	const glides = new Map< HTMLElement, Glide >();
	for ( const animation of run.tracks.animations ) {
		const effect = effectOf( animation );
		const target = effect.target as HTMLElement;
		const anchor = ( lineage( target ).find( ( one ) =>
			targets.has( one )
		) ?? subject ) as HTMLElement;
		const glide = glides.get( anchor ) ?? new Glide( lag );
		unpace( animation );
		effect.updateTiming( { easing: 'linear' } );
		glide.tracks.set(
			animation,
			shows.get( animation ) ??
				( effect.pseudoElement ? showGlare : showNearness( player ) )
		);
		glides.set( anchor, glide );
	}
	return { run, glides };
}
