import { triggerLine } from '../../drivers/trigger-line';
import { onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';
import type { Run, Watcher } from '../../timeline/roles/player';
import type { Renderer } from '../../timeline/roles/renderer';
import { steer } from '../../timeline/steer';

const playing =
	( steps: Step[] ): Renderer =>
	( { targets, compile, add } ) => {
		const frames = compile( steps );
		targets.forEach( ( target, index ) => add( target, frames, index ) );
	};

/** The screen, less the bands at its top and bottom in which an element counts as out. */
function insetMargin( entry: IntersectionObserverEntry, layer: Layer ): string {
	const { innerHeight } = windowOf( entry.target );
	const bottom = Math.max( 0, triggerLine( entry, layer ) );
	const share = Math.max(
		0,
		layer.amount * entry.boundingClientRect.height - 2
	);
	const top = Math.min( bottom, share, ( innerHeight - bottom ) / 2 );
	return `${ -top }px 0px ${ -bottom }px`;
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
			{ rootMargin }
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
				renderer: layer.exit && playing( layer.exit ),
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
		// The first report gives its size. A reset waits until nothing is left in sight.
		observe( subject, '0px', ( first ) => {
			const isInset = isAnimatedOut || pending.has( subject );
			observe(
				subject,
				isInset ? insetMargin( first, layer ) : '0px',
				onCross
			);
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
