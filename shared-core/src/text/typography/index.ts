import { box } from '../box';
import type { Job, Refinements, Typography } from '../model';
import { languageOf } from '../nodes';
import { styleOf } from '../styles';
import type { Box } from '../types';
import { sliceBackdrops } from './backdrops';
import {
	collapseLineFeeds,
	findBoundaries,
	readCloselyAt,
	smallestUnit,
} from './boundaries';
import { boxesInCapitals } from './capitals';
import { writeOutCase } from './case';
import { skipTransitions } from './conceal';
import { markDirections } from './direction';
import { dress } from './dress';
import { separateFirstLetters, sizeInitials } from './first-letter';
import { addHyphens } from './hyphens';
import { inspect } from './inspect';
import { placeLayer } from './layer';
import { markBeginnings } from './lines';
import type { Boundaries, RichFragment, RichJob, RichLook } from './model';
import { styleFirstLines } from './pseudo-elements';
import { tightenRuby } from './ruby';
import { shape } from './shaping';
import { holdTransforms } from './transforms';
import { truncate } from './truncation';
import { graphemes } from './words';

function richJob( plain: Job ): RichJob {
	const { host } = plain;
	const style = styleOf( host );
	const isVertical = style.writingMode !== 'horizontal-tb';
	const zoom = host.currentCSSZoom || 1;
	const turn = ( at: Box ) =>
		isVertical ? box( at.y, at.x, at.height, at.width ) : at;
	const alongLine = ( { x, y, width, height }: Box ) =>
		turn( box( x / zoom, y / zoom, width / zoom, height / zoom ) );
	const job: RichJob = {
		...plain,
		runs: [],
		fragments: [],
		style,
		lang: languageOf( host ),
		turn,
		overrides: [],
		firstLetters: [],
		slotted: [],
		// A block that is broken across columns has no one corner to position against.
		anchored:
			style.display !== 'inline' && host.getClientRects().length > 1,
		boxes: ( source ) => plain.boxes( source ).map( alongLine ),
		boxesAt: ( run, start, end ) =>
			run.look.copy
				? job.boxes( run.node as Element )
				: boxesInCapitals( plain, run, start, end ).map( alongLine ),
	};
	return job;
}

/** Everything that text needs when it is not plain. */
function refine( plain: Job ): Refinements< RichLook, RichFragment > {
	// A link that is on its way to its hover colour is drawn in that.
	skipTransitions( plain.host );
	const job = richJob( plain );
	let boundaries: Boundaries;

	return {
		job,
		release: holdTransforms( job.host ),
		inspect: ( element, outer ) => inspect( job, element, outer ),
		graphemes,
		collected() {
			job.runs = job.runs.filter(
				( { node } ) =>
					! node.parentElement?.matches( 'details:not([open])' )
			);
			collapseLineFeeds( job );
			separateFirstLetters( job );
			writeOutCase( job );
			boundaries = findBoundaries( job.text, job.lang, job.options );
			readCloselyAt( job, boundaries );
			return smallestUnit( job, boundaries );
		},
		located() {
			markBeginnings( job, boundaries );
			markDirections( job );
			addHyphens( job );
			truncate( job );
			styleFirstLines( job );
			sizeInitials( job );
			tightenRuby( job );
		},
		shape: ( word, cluster ) => shape( job, word, cluster ),
		finish( measured ) {
			sliceBackdrops( job );
			dress( job );
			placeLayer( job, measured );
		},
	};
}

// The plain path only hands back the looks and fragments that these steps made.
export const typography = refine as unknown as Typography;
