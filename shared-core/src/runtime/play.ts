import { allFeatures } from '../features/all';
import type { Layer } from '../schema/resolve';
import { startsAtRest } from '../drivers/at-rest';
import { createControls, type Controls } from './controls';
import { addPlayers } from './layers';
import { guardContent, page } from './page';
import { shareKeyframes } from './share-keyframes';
import type { Feature, Player } from './types';

interface Options {
	/** Whether a layer plays now rather than by its trigger. */
	isImmediate?: ( layer: Layer, index: number ) => boolean;
	/** The subjects that are to wait for the trigger; all of them, unless told. */
	unseen?: ( player: Player ) => HTMLElement[];
	/** Applied to every layer. */
	extend?: Feature;
}

/** Plays layers on elements for a program, which gets controls. */
export function play(
	elements: HTMLElement[],
	layers: Layer[],
	{ isImmediate, unseen, extend }: Options
): Controls {
	const players = addPlayers(
		[],
		elements,
		elements[ 0 ] ? layers : [],
		allFeatures,
		page
	);

	const immediate: Player[] = [];
	players.forEach( ( player, index ) => {
		const { layer } = player;
		const isChained =
			/after|with/.test( layer.trigger ) &&
			! layer.source &&
			immediate.includes( players[ index - 1 ] );
		if ( isChained || isImmediate?.( layer, index ) ) {
			immediate.push( player );
		}
		if ( ! layer.needs.includes( 'split' ) ) {
			shareKeyframes( player );
		}
		extend?.( player );
		guardContent( player );
	} );
	const timed = players.filter(
		( { layer } ) => ! startsAtRest( layer ) && layer.trigger !== 'scroll'
	);
	// The controls drive what plays at once, or else what plays by the clock, or else everything.
	const driven =
		[ immediate, timed ].find( ( list ) => list[ 0 ] ) ?? players;
	const controls = createControls( driven, players, driven === immediate );

	const triggered = players.filter(
		( player ) => ! immediate.includes( player )
	);
	const waiting = triggered.map(
		( player ) => unseen?.( player ) ?? player.subjects
	);
	if ( immediate[ 0 ] ) {
		controls.play();
	}
	triggered.forEach( ( player, index ) => {
		player.wait( waiting[ index ] );
		player.arm();
		// An entrance that will not come is over, and nobody should wait for it.
		if (
			! player.pending.size &&
			! player.runs.size &&
			player.layer.form === 'entrance' &&
			/view|load/.test( player.layer.trigger ) &&
			player.layer.replay !== 'always'
		) {
			player.settle();
		}
	} );
	if ( ! players[ 0 ] ) {
		controls.destroy();
	}
	return controls;
}
