import { onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';
import type { Player, Run, Watcher } from '../../timeline/roles/player';
import type { Renderer } from '../../timeline/roles/renderer';
import { steer } from '../../timeline/steer';
import { enteringMargin, leavingMargin } from './replay-margins';

const playing =
	( steps: Step[] ): Renderer =>
	( { targets, compile, add } ) => {
		const frames = compile( steps );
		targets.forEach( ( target, index ) => add( target, frames, index ) );
	};

/** A picture leaves inside its frame, as it came. */
function exitOf( { layer, pipeline }: Player ): Renderer | undefined {
	const { exit, unit } = layer;
	if ( ! exit || unit !== 'media' ) {
		return exit && playing( exit );
	}
	const leaving: Layer = {
		...layer,
		form: 'exit',
		keyframes: exit,
		dealt: undefined,
		cutout: undefined,
	};
	return ( canvas, timeline ) =>
		pipeline.render( { ...canvas, layer: leaving }, timeline );
}

/** After its first play, takes each subject out when it leaves the screen, and in when it returns. */
export const everyTime: Watcher = ( player, signal ) => {
	const { host, layer, pending } = player;
	const view = windowOf( host );
	const observers = new Map< Element, IntersectionObserver >();
	const returning: HTMLElement[] = [];
	const isAnimatedOut =
		layer.form === 'entrance' &&
		( layer.leave === 'reverse' || layer.leave === 'exit' );

	const forget = ( subject: Element ) =>
		observers.get( subject )?.disconnect();
	const forgetAll = () =>
		observers.forEach( ( observer ) => observer.disconnect() );

	function observe(
		subject: HTMLElement,
		rootMargin: string,
		onEntry: ( entry: IntersectionObserverEntry ) => void
	) {
		forget( subject );
		const observer = new view.IntersectionObserver(
			( entries ) => onEntry( entries[ entries.length - 1 ] ),
			{ root: layer.root, rootMargin }
		);
		observers.set( subject, observer );
		observer.observe( subject );
	}

	function waitAgain( run: Run ) {
		run.clear();
		player.wait( run.subjects );
	}

	function leave( subject: HTMLElement ) {
		if ( ! isAnimatedOut ) {
			player.runOf( subject )?.clear();
			player.wait( [ subject ] );
			watch( subject );
		} else if ( ! subject.matches( ':focus-within' ) ) {
			const run = player.draw( [ subject ], {
				renderer: exitOf( player ),
				onFinish: waitAgain,
			} );
			if ( ! layer.exit ) {
				steer( run, run.duration, -1, true );
			}
		}
	}

	/** Those that return in one frame are staggered together. */
	function comeBack( subject: HTMLElement ) {
		forget( subject );
		returning.push( subject );
		if ( returning.length === 1 ) {
			view.requestAnimationFrame( () => {
				const due = returning
					.splice( 0 )
					.filter( ( element ) => pending.has( element ) );
				if ( due.length > 0 ) {
					player.start( due );
				}
			} );
		}
	}

	/** Only ever called at rest, since an element's own movement would pass for leaving. */
	function watch( subject: HTMLElement ) {
		const onCross = ( { isIntersecting }: IntersectionObserverEntry ) => {
			const isWaiting = pending.has( subject );
			if ( isIntersecting && isWaiting ) {
				comeBack( subject );
			} else if (
				! isIntersecting &&
				! isWaiting &&
				! player.isStill()
			) {
				leave( subject );
			}
		};
		// The first report gives its size.
		observe( subject, '0px', ( first ) => {
			const margin = pending.has( subject )
				? enteringMargin( first, layer )
				: leavingMargin( first, layer, isAnimatedOut );
			observe( subject, margin, onCross );
		} );
	}

	player.on( 'arm', () =>
		player.subjects
			.filter( ( subject ) => ! pending.has( subject ) )
			.forEach( watch )
	);
	player.on( 'draw', ( run ) => run.subjects.forEach( forget ) );
	player.on( 'finish', ( run ) => run.subjects.forEach( watch ) );
	player.on( 'settle', ( settled ) => {
		if ( settled.isForGood ) {
			forgetAll();
		} else {
			// What a rush cut short still replays.
			[ ...settled.playing.flat(), ...settled.waiting ].forEach( watch );
		}
	} );
	onAbort( signal, forgetAll );
};
