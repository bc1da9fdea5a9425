import { windowOf } from '../environment/window';
import type { Layer } from '../schema/resolve';
import { compile } from '../renderers/compile';
import { release } from './hold';
import { clipPage } from './overflow';
import type { Player, Run, Stop } from './types';

/** How many runs are moving each element. */
const layered = new WeakMap< Element, number >();

function isStyled( element: Element ): boolean {
	const { transform, filter, opacity } =
		windowOf( element ).getComputedStyle( element );
	return transform + filter + opacity !== 'nonenone1';
}

/** Whether it may leave its box sideways: by x, a scale, a skew or a rotation, or in ways unknown here. */
const maySpill = ( layer: Layer ) =>
	/"(x|scale|skew|rotate|paint)/.test( JSON.stringify( layer ) );

export function buildRun( player: Player, subjects: HTMLElement[] ): Run {
	const { host, layer, runs } = player;
	const undos: Stop[] = [];
	const animations: Animation[] = [];
	// Before anything is written, since it reads the page's width.
	const guards = maySpill( layer ) ? clipPage( host ) : [];

	const run: Run = {
		host,
		layer,
		subjects,
		animations,
		targets: [],
		watchers: [],
		compile: ( steps ) => compile( steps, layer, additive ),
		add( element, frames, index ) {
			const animation = player.launch(
				element ?? host,
				frames,
				player.timing( waits[ index ] ?? 0, longest )
			);
			animations.push( animation );
			// A kept pose must not be dropped when a later layer covers it.
			animation.persist();
			return animation;
		},
		onClear: ( undo ) => undos.unshift( undo ),
		clear() {
			runs.delete( run );
			[ ...animations.splice( 0 ), ...guards.splice( 0 ) ].forEach(
				( animation ) => animation.cancel()
			);
			undos.splice( 0 ).forEach( ( undo ) => undo() );
		},
	};
	runs.add( run );
	for ( const subject of subjects ) {
		player.pending.delete( subject );
		if ( layer.form === 'entrance' ) {
			release( subject );
		}
	}

	const targets = ( run.targets = player.targets( run ) );
	const count = ( change: number ) =>
		targets.forEach( ( target ) =>
			layered.set( target, ( layered.get( target ) ?? 0 ) + change )
		);
	const additive = targets.some(
		( target ) =>
			layered.get( target ) ||
			( subjects.includes( target ) && isStyled( target ) )
	);
	count( 1 );
	const waits = player.waits( run );
	const longest = Math.max( 0, ...waits );
	run.onClear( () => count( -1 ) );

	player.paint( run );
	( animations[ 0 ] ?? run.add( null, null, 0 ) ).onfinish = () =>
		runs.has( run ) && player.end( run );
	return run;
}
