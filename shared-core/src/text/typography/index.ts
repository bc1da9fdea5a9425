import { box } from '../box';
import type { Refinements, Typography } from '../model';
import { styleOf } from '../styles';
import { sliceBackdrops } from './backdrops';
import {
	collapseLineFeeds,
	findBoundaries,
	readCloselyAt,
	smallestUnit,
} from './boundaries';
import { boxesInCapitals, writeOutCapitals } from './capitals';
import { skipTransitions } from './conceal';
import { markDirections } from './direction';
import { dress } from './dress';
import { separateFirstLetters, sizeInitials } from './first-letter';
import { addHyphens } from './hyphens';
import { inspect } from './inspect';
import { placeLayer } from './layer';
import { markBeginnings } from './lines';
import type { RichFragment, RichJob, RichLook } from './model';
import { styleFirstLines } from './pseudo-elements';
import { tightenRuby } from './ruby';
import { shape } from './shaping';
import { holdTransforms } from './transforms';
import { truncate } from './truncation';
import { graphemes } from './words';

/** Everything that text needs when it is not plain. Its `inspect` makes every look a rich one. */
function refine( job: RichJob ): Refinements< RichLook, RichFragment > {
	const { host, boxes, boxesAt } = job;
	const style = styleOf( host );
	const vertical = style.writingMode[ 0 ] !== 'h';
	const lang = host.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '';

	const zoom = host.currentCSSZoom || 1;
	let marks: Uint8Array;

	// A link that is on its way to its hover colour is drawn in that.
	skipTransitions( host );
	job.style = style;
	// In Firefox, positioning a block that is broken across columns changes their height.
	job.anchored =
		style.display !== 'inline' && host.getClientRects().length > 1;
	job.overrides = [];
	job.firstLetters = [];
	job.turn = ( at ) =>
		vertical ? box( at.y, at.x, at.height, at.width ) : at;
	job.boxes = ( source ) =>
		vertical || zoom !== 1
			? boxes( source ).map( ( at ) =>
					job.turn(
						box(
							at.x / zoom,
							at.y / zoom,
							at.width / zoom,
							at.height / zoom
						)
					)
				)
			: boxes( source );
	job.boxesAt = ( run, start, end ) =>
		run.look.copy
			? job.boxes( run.node as Element )
			: boxesInCapitals( job, run, start, end, boxesAt );

	return {
		release: holdTransforms( host ),
		inspect: ( element, outer ) => inspect( job, element, outer ),
		graphemes,
		collected() {
			job.runs = job.runs.filter(
				( { node } ) =>
					! node.parentElement?.matches( 'details:not([open])' )
			);
			collapseLineFeeds( job );
			separateFirstLetters( job );
			writeOutCapitals( job );
			marks = findBoundaries( job );
			readCloselyAt( job, marks );
			return smallestUnit( job, marks );
		},
		located() {
			markBeginnings( job, marks );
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
			dress( job, lang );
			placeLayer( job, measured, lang );
		},
	};
}

// The plain path passes the same job on, and never looks inside what `inspect` made.
export const typography = refine as unknown as Typography;
