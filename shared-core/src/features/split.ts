import { shareKeyframes } from '../runtime/share-keyframes';
import { endOf, isRunning, steer, timeOf } from '../runtime/steer';
import type { Feature, Player, Run, Stop } from '../runtime/types';
import { MAX_PIECES } from '../schema/limits';
import type { Step } from '../schema/step';
import { drawText } from '../text/draw';
import { fontsReady } from '../text/fonts';
import { measureText } from '../text/measure';
import type { Cut, CutOptions, Measured, Unit } from '../text/types';
import { watchText } from '../text/watch';

const FONT_WAIT = 1000;

/** The layers of an element share one drawing of its text, with their units nested. */
interface Drawing {
	cut: Cut;
	masks?: Unit[];
	users: Map< Run, Player >;
	erase: Stop;
}

const drawings = new WeakMap< Element, Drawing >();
let turn: Promise< unknown > = Promise.resolve();

function optionsOf( player: Player ): CutOptions {
	const splitting = player.siblings.filter( ( { layer } ) =>
		layer.needs.includes( 'split' )
	);
	return {
		units: splitting.flatMap(
			( { layer } ) =>
				[ layer.unit, layer.staggerWithin ?? layer.unit ] as Unit[]
		),
		// The mask of an entrance that is over would only cut the layers after it.
		mask: splitting.flatMap( ( other ) =>
			other.layer.mask && ( other === player || other.pending.size )
				? ( other.layer.unit as Unit )
				: []
		),
		delimiter: splitting.find( ( { layer } ) => layer.delimiter )?.layer
			.delimiter,
		maxPieces: MAX_PIECES,
		// Only the editor has one.
		...( typeof LETTERPLAY_FRONT === 'undefined' && {
			mount: player.context.mount,
		} ),
	};
}

/** Draws the text anew, and carries each run on from where it was. */
function redraw( users: Drawing[ 'users' ] ): void {
	[ ...users ]
		.map( ( [ run, player ] ) => {
			const { playbackRate, timeline } = run.animations[ 0 ];
			const time = timeOf( run );
			const wasRunning = isRunning( run );
			run.clear();
			return () => {
				const next = player.build( run.subjects );
				// A scroll timeline keeps the place by itself.
				if ( timeline === run.host.ownerDocument.timeline ) {
					steer(
						next,
						Math.min( time, endOf( next ) ),
						playbackRate,
						wasRunning
					);
				}
			};
		} )
		.forEach( ( resume ) => resume() );
}

function draw( subject: HTMLElement, measured: Measured ): Drawing {
	const users: Drawing[ 'users' ] = new Map();
	// It reads the layout, which drawing would make stale.
	const stopWatching = watchText( [ subject ], () => redraw( users ) );
	const cut = drawText( measured );
	const drawing: Drawing = {
		cut,
		masks: measured.options.mask,
		users,
		erase() {
			drawings.delete( subject );
			stopWatching();
			cut.revert();
		},
	};
	drawings.set( subject, drawing );
	return drawing;
}

/** An effect that masks itself by a moving clip need not, inside a real mask, which is cheaper. */
const withoutOwnMask = ( steps: Step[] ): Step[] =>
	steps.some( ( step ) => step.xPercent ?? step.yPercent )
		? steps.map( ( { clip, ...step } ) => step )
		: steps;

/** Plays a layer on the characters, words, lines or sentences of its element. */
export const split: Feature = ( player ) => {
	const { host, layer, start, pending } = player;
	const unit = layer.unit as Unit;
	shareKeyframes( player );

	player.targets = ( run ) => {
		const { compile } = run;
		// All are measured before any is drawn.
		const measures = run.subjects.map(
			( subject ) =>
				drawings.has( subject ) ||
				measureText( subject, optionsOf( player ) )
		);
		const pieces = run.subjects.flatMap( ( subject, index ) => {
			const drawing =
				drawings.get( subject ) ??
				draw( subject, measures[ index ] as Measured );

			drawing.users.set( run, player );
			run.onClear(
				() =>
					drawing.users.delete( run ) &&
					! drawing.users.size &&
					drawing.erase()
			);
			if ( layer.staggerWithin ) {
				( run.groups ??= [] ).push(
					...drawing.cut[ layer.staggerWithin ]
				);
			}
			if ( drawing.masks?.includes( unit ) && drawing.cut[ unit ][ 0 ] ) {
				run.compile = ( steps ) => compile( withoutOwnMask( steps ) );
			}
			return drawing.cut[ unit ];
		} );

		// An element with no text, such as an image, moves as a whole.
		return pieces[ 0 ] ? pieces.slice( 0, layer.limit ) : run.subjects;
	};

	player.start = async ( subjects = player.subjects ) => {
		// What answers the visitor does not wait for fonts.
		if ( ! pending.has( subjects[ 0 ] ) ) {
			return start( subjects );
		}
		await fontsReady( host, FONT_WAIT, optionsOf( player ) );
		// Blocks that arrive together take a task each, so that none is long.
		const before = turn;
		turn = turn.then(
			() => new Promise( ( resolve ) => setTimeout( resolve ) )
		);
		await before;
		if ( pending.has( subjects[ 0 ] ) ) {
			start( subjects );
		}
	};
};
