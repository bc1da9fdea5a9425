import { listen } from '../runtime/listen';
import { isRunning } from '../runtime/steer';
import type { Player } from '../runtime/types';
import { PAUSE_EVENT } from '../environment/pause';
import { windowOf } from '../environment/window';

/** Takes an endless loop away while it is off screen or motion is ruled out, and brings it back. */
export function restWhenUnseen( player: Player ): void {
	const { host, layer, context, runs, pending, arm, build, settle } = player;
	const view = windowOf( host );
	const resting = new Set< HTMLElement[] >();
	const near = new Set< Element >();
	const isNear = ( subjects: HTMLElement[] ) =>
		subjects.some( ( subject ) => near.has( subject ) );
	const update = () => {
		const isStill = context.isStill( player );
		for ( const run of runs ) {
			if ( isRunning( run ) && ( isStill || ! isNear( run.subjects ) ) ) {
				resting.add( run.subjects );
				run.clear();
			}
		}
		for ( const subjects of resting ) {
			if ( ! isStill && isNear( subjects ) ) {
				resting.delete( subjects );
				player.build( subjects );
			}
		}
	};
	const observer = new view.IntersectionObserver(
		( entries ) => {
			entries.forEach( ( { target, isIntersecting } ) =>
				near[ isIntersecting ? 'add' : 'delete' ]( target )
			);
			update();
		},
		{ rootMargin: '100px' }
	);
	const rest = ( subjects: HTMLElement[] ) => {
		resting.add( subjects );
		subjects.forEach( ( subject ) => observer.observe( subject ) );
	};

	player.build = ( subjects ) => {
		const run = build( subjects );
		for ( const subject of run.subjects ) {
			// Near until the observer, asked anew, says otherwise.
			near.add( subject );
			observer.unobserve( subject );
			observer.observe( subject );
		}
		return run;
	};
	player.stops.push( () => observer.disconnect() );
	listen(
		player,
		view.matchMedia( '(prefers-reduced-motion)' ),
		'change',
		update
	);
	listen( player, host.ownerDocument, PAUSE_EVENT, update );
	listen( player, view, 'afterprint resize', update );

	// A loop that the visitor sets off waits to be set off again; the others outlast a pause.
	if ( /view|load|after|with/.test( layer.trigger ) ) {
		player.settle = ( some ) => {
			runs.forEach( ( run ) => rest( run.subjects ) );
			const waiting = ( some ?? [ ...pending ] ).filter( ( subject ) =>
				pending.has( subject )
			);
			if ( waiting[ 0 ] ) {
				rest( waiting );
			}
			settle( some );
		};
		player.arm = () =>
			context.isStill( player ) ? rest( player.subjects ) : arm();
	}
}
