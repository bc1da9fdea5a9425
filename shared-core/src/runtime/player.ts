import type { Layer } from '../schema/resolve';
import { fold } from '../timeline/schedule/fold';
import { staggerStep } from '../timeline/schedule/stagger-step';
import { armBasicTrigger } from '../drivers/basic';
import { hold, release } from './hold';
import { buildRun } from './run';
import type { Context, Player } from './types';

export function createPlayer(
	host: HTMLElement,
	subjects: HTMLElement[],
	layer: Layer,
	siblings: Player[],
	context: Context
): Player {
	const isEntrance = layer.form === 'entrance';
	const pending: Player[ 'pending' ] = new Set();
	const runs: Player[ 'runs' ] = new Set();
	const clear = ( some: Iterable< HTMLElement > = pending ) => {
		for ( const subject of some ) {
			if ( pending.delete( subject ) && isEntrance ) {
				release( subject );
			}
		}

		runs.forEach( ( run ) => run.clear() );
	};
	const player: Player = {
		host,
		layer,
		context,
		siblings,
		subjects,
		pending,
		runs,
		stops: [ clear ],

		targets: ( run ) => run.subjects,
		waits( { targets } ) {
			const step = staggerStep( layer, targets.length - 1 );
			return targets.map( ( _, index ) => index * step );
		},
		timing: ( wait, longest ) => ( {
			delay: layer.delay,
			duration: longest + layer.duration,
			easing: fold( wait, layer.duration, longest + layer.duration ),
			fill: 'both',
		} ),
		launch: ( element, frames, timing ) =>
			element.animate( frames, timing ),
		paint( run ) {
			const frames = run.compile( layer.keyframes );
			run.targets.forEach( ( target, index ) =>
				run.add( target, frames, index )
			);
		},
		build: ( some = player.subjects ) => buildRun( player, some ),

		arm: () => armBasicTrigger( player ),
		wait( some ) {
			for ( const subject of context.isStill( player ) ? [] : some ) {
				pending.add( subject );
				if ( isEntrance ) {
					hold( subject );
				}
			}
		},
		start( some ) {
			if ( context.isStill( player ) ) {
				return player.settle();
			}
			try {
				player.build( some );
				player.emit( 'start' );
			} catch ( error ) {
				player.settle();
				reportError( error );
			}
		},
		end( run ) {
			const isBackwards = run.animations[ 0 ].playbackRate < 0;
			if ( layer.form === 'loop' || isEntrance !== isBackwards ) {
				run.clear();
			}

			player.emit( 'end' );
		},
		settle( some ) {
			const unfinished = pending.size + runs.size;
			clear( some );
			if ( unfinished > pending.size ) {
				player.emit( 'end' );
			}
		},
		emit: ( type ) =>
			host.dispatchEvent(
				new CustomEvent( 'letterplay:' + type, {
					bubbles: true,
					detail: {
						effect: layer.effect,
						layer: siblings.indexOf( player ),
					},
				} )
			),
		destroy() {
			context.peers.delete( player );
			player.stops.splice( 0 ).forEach( ( stop ) => stop() );
		},
	};
	siblings.push( player );
	context.peers.add( player );
	return player;
}
