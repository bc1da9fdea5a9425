import { endOf, steer } from '../runtime/steer';
import type { Feature, Player, Run } from '../runtime/types';
import { windowOf } from '../environment/window';
import { triggerLine } from './view';

/** Skips what has played since the visitor came to the site. */
function oncePerVisit( player: Player ): void {
	const { host, layer, siblings, wait, start } = player;
	// By content, so that a block in the header is the same on every page.
	const key = [
		'letterplay',
		siblings.indexOf( player ),
		layer.effect,
		host.textContent?.slice( 0, 200 ),
		host.querySelector( 'img' )?.src,
	].join();
	try {
		if ( sessionStorage.getItem( key ) ) {
			player.wait = () => wait( [] );
		}
	} catch {
		// With storage blocked, each page is a visit.
		return;
	}
	player.start = ( subjects ) => {
		start( subjects );
		try {
			sessionStorage.setItem( key, '1' );
		} catch {
			// Storage is full.
		}
	};
}

/** After its first play, takes each subject out when it leaves the screen, and in when it returns. */
function everyTime( player: Player ): void {
	const {
		host,
		layer,
		context,
		pending,
		runs,
		build,
		end,
		paint,
		wait,
		arm,
	} = player;
	const view = windowOf( host );
	const observers = new Map< Element, IntersectionObserver >();
	const leaving = new Set< HTMLElement >();
	const isAnimatedOut =
		layer.form === 'entrance' && /reverse|exit/.test( layer.leave ?? '' );
	const runOf = ( subject: HTMLElement ) =>
		[ ...runs ].find( ( run ) => run.subjects.includes( subject ) );
	const forget = ( subject: Element ) =>
		observers.get( subject )?.disconnect();

	const observe = (
		subject: HTMLElement,
		rootMargin: string,
		callback: ( entry: IntersectionObserverEntry ) => void
	) => {
		forget( subject );
		const observer = new view.IntersectionObserver(
			( entries ) => callback( entries[ entries.length - 1 ] ),
			{ rootMargin }
		);
		observers.set( subject, observer );
		observer.observe( subject );
	};
	const leave = ( subject: HTMLElement ) => {
		if ( isAnimatedOut && ! subject.matches( ':focus-within' ) ) {
			leaving.add( subject );
			const run = player.build( [ subject ] );
			if ( ! layer.exit ) {
				steer( run, endOf( run ), -1, true );
			}
		} else if ( ! isAnimatedOut ) {
			runOf( subject )?.clear();
			wait( [ subject ] );
			watch( subject );
		}
	};
	const arriving: HTMLElement[] = [];
	const arrive = ( subject: HTMLElement ) => {
		forget( subject );
		// Those that return in one frame are staggered together.
		if ( arriving.push( subject ) === 1 ) {
			view.requestAnimationFrame( () => {
				const due = arriving
					.splice( 0 )
					.filter( ( element ) => pending.has( element ) );
				return due[ 0 ] && player.start( due );
			} );
		}
	};
	// Only ever called at rest, since an element's own movement would pass for leaving.
	const watch = ( subject: HTMLElement ) =>
		observe( subject, '0px', ( first ) => {
			const bottom = Math.max( 0, triggerLine( first, layer ) );
			const top = Math.max(
				0,
				Math.min(
					bottom,
					layer.amount * first.boundingClientRect.height - 2
				)
			);
			// A reset waits until nothing is left in sight.
			const isInset = isAnimatedOut || pending.has( subject );
			const gap = Math.min( top, ( view.innerHeight - bottom ) / 2 );
			observe(
				subject,
				isInset ? `${ -gap }px 0px ${ -bottom }px` : '0px',
				( { isIntersecting } ) => {
					if ( isIntersecting && pending.has( subject ) ) {
						arrive( subject );
					} else if (
						! isIntersecting &&
						! pending.has( subject ) &&
						! context.isStill( player )
					) {
						leave( subject );
					}
				}
			);
		} );

	player.paint = ( run ) => {
		if ( layer.exit && leaving.has( run.subjects[ 0 ] ) ) {
			const frames = run.compile( layer.exit );
			run.targets.forEach( ( target, index ) =>
				run.add( target, frames, index )
			);
		} else {
			paint( run );
		}
	};
	player.build = ( subjects = player.subjects ) => {
		subjects.forEach( forget );
		return build( subjects );
	};
	player.end = ( run: Run ) => {
		if ( leaving.delete( run.subjects[ 0 ] ) ) {
			run.clear();
			wait( run.subjects );
		} else {
			end( run );
		}
		run.subjects.forEach( watch );
	};
	player.arm = () => {
		arm();
		player.subjects
			.filter( ( subject ) => ! pending.has( subject ) )
			.forEach( watch );
	};
	const { settle } = player;
	player.settle = ( some ) => {
		const shown = [ ...runs ].flatMap( ( run ) => run.subjects );
		leaving.clear();
		settle( some );
		if ( some ) {
			// What a rush cut short still replays.
			[ ...shown, ...some ].forEach( watch );
		} else {
			observers.forEach( ( observer ) => observer.disconnect() );
		}
	};
	player.stops.push( () =>
		observers.forEach( ( observer ) => observer.disconnect() )
	);
}

/** Replays of the `view` trigger. */
export const replay: Feature = ( player ) => {
	const { trigger, replay: mode } = player.layer;
	if ( mode === 'visit' && /view|load/.test( trigger ) ) {
		oncePerVisit( player );
	} else if ( trigger === 'view' ) {
		everyTime( player );
	}
};
