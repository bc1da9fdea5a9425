import { nextTask } from '../environment/next-task';
import { MAX_PIECES } from '../schema/limits';
import { BRIEF_ENTRANCE, splitsText } from '../schema/part-names';
import { fontsReady } from '../text/fonts';
import type { CutOptions, Unit } from '../text/types';
import type { Asker, Taken, Targets } from '../timeline/roles/targets';
import { cutWith, fetchTypographyFor } from './text-cutting';
import { borrowDrawings } from './text-drawings';
import { fadeScenery } from './text-scenery';
import { whole } from './whole';

const FONT_WAIT = 1000;

/** Blocks that arrive together take a task each, so that none is long. */
let lastTurn: Promise< unknown > = Promise.resolve();

function takeTurn(): Promise< unknown > {
	const before = lastTurn;
	lastTurn = before.then( nextTask );
	return before;
}

/** One cut for all the layers of an element. */
function cutOptionsOf( asker: Asker ): CutOptions {
	const splitting = asker.siblings.filter( ( { layer } ) =>
		splitsText( layer )
	);
	// The mask of an entrance that is over would only cut the layers after it.
	const masking = splitting.filter(
		( other ) =>
			other.layer.mask && ( other === asker || other.pending.size > 0 )
	);
	return {
		units: splitting.flatMap(
			( { layer } ) =>
				[ layer.unit, layer.staggerWithin ?? layer.unit ] as Unit[]
		),
		mask: masking.map( ( { layer } ) => layer.unit as Unit ),
		delimiter: splitting.find( ( { layer } ) => layer.delimiter )?.layer
			.delimiter,
		maxPieces: MAX_PIECES,
		mount: asker.context.mount,
		shadow: asker.context.shieldsText,
	};
}

/** How many of the pieces are in each group. Both lists are in reading order. */
function groupSizesOf( pieces: Element[], groups: Element[] ): number[] {
	const sizes: number[] = [];
	for ( const piece of pieces ) {
		const opensGroup =
			sizes.length === 0 || groups[ sizes.length ]?.contains( piece );
		if ( opensGroup ) {
			sizes.push( 0 );
		}
		sizes[ sizes.length - 1 ]++;
	}
	return sizes;
}

const pieces: Targets = {
	...whole,

	async prepare( asker ) {
		const { host, context } = asker;
		await fontsReady(
			host,
			FONT_WAIT,
			fetchTypographyFor( host, cutOptionsOf( asker ), context )
		);
		await takeTurn();
	},

	take( subjects, asker, timeline ): Taken {
		const { form, limit, staggerWithin, trigger } = asker.layer;
		const unit = asker.layer.unit as Unit;
		const drawings = borrowDrawings(
			subjects,
			cutOptionsOf( asker ),
			asker.context,
			timeline
		);
		const all = ( of: Unit ) =>
			drawings.flatMap( ( { cut } ) => cut[ of ] );
		const elements = all( unit ).slice( 0, limit );

		// An element with no text, such as an image, moves as a whole.
		if ( elements.length === 0 ) {
			return { elements: subjects };
		}
		return {
			elements,
			groupSizes:
				staggerWithin && groupSizesOf( elements, all( staggerWithin ) ),
			isMasked: drawings.some( ( { maskedUnits } ) =>
				maskedUnits.includes( unit )
			),
			accompany( waits, timingOf ) {
				// The server cannot count the pieces, and so may have taken this for a brief entrance.
				if ( waits.some( ( wait ) => wait > BRIEF_ENTRANCE ) ) {
					drawings.forEach( ( drawing ) => drawing.followLooks() );
				}
				const comesOrGoes = form === 'entrance' || form === 'exit';
				// The button round a count that changes was there already.
				if ( ! limit && comesOrGoes && trigger !== 'change' ) {
					fadeScenery(
						drawings.flatMap( ( { cut } ) => cut.scenery ),
						elements,
						form === 'exit',
						waits,
						timingOf,
						timeline
					);
				}
			},
		};
	},
};

/** The characters, words, lines or sentences of an element. The morph cuts its letters with the same code. */
export const text = { ...pieces, cutWith, fetchTypographyFor };
