import { box } from '../box';
import type { Refinements, Typography } from '../model';
import { styleOf } from '../styles';
import { sliceBackdrops } from './backdrops';
import { boxesInCapitals, writeOutCapitals } from './capitals';
import { markDirections } from './direction';
import { dress } from './dress';
import { separateFirstLetters, sizeInitials } from './first-letter';
import { addHyphens } from './hyphens';
import { inspect } from './inspect';
import { placeLayer } from './layer';
import { markLines } from './lines';
import type { RichFragment, RichJob, RichLook } from './model';
import { styleFirstLines } from './pseudo-elements';
import { tightenRuby } from './ruby';
import { shape } from './shaping';
import { truncate } from './truncation';
import { graphemes, markUnspacedWords } from './words';

/** Everything that text needs when it is not plain. Its `inspect` makes every look a rich one. */
export const typography: Typography = ( plainJob ): Refinements< RichLook, RichFragment > => {
	const job = plainJob as RichJob;
	const { host, boxes, boxesAt } = job;
	const style = styleOf( host );
	const vertical = style.writingMode[ 0 ] !== 'h';
	const lang = host.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '';

	job.style_ = style;
	// In Firefox, positioning a block that is broken across columns changes their height.
job.anchored_ = style.display !== 'inline' && host.getClientRects().length > 1;
job.overrides_ = [];
	job.firstLetters_ = [];
	job.turn_ = ( at ) => ( vertical ? box( at.y, at.x, at.height, at.width ) : at );
	job.boxes = ( source ) => boxes( source ).map( job.turn_ );
	job.boxesAt = ( run, start, end ) =>
		run.look.copy_ ? job.boxes( run.node as Element ) : boxesInCapitals( job, run, start, end, boxesAt );

	return {
		inspect: ( element, outer ) => inspect( job, element, outer ),
		graphemes,
		collected() {
			separateFirstLetters( job );
			writeOutCapitals( job );
markUnspacedWords( job );
		},
		located() {
			markLines( job );
			markDirections( job );
			addHyphens( job );
			truncate( job );
			styleFirstLines( job );
sizeInitials( job );
tightenRuby( job );
		},
		shape: ( word, cluster ) =>
			shape( job, word, cluster ),
		finish( measured ) {
			sliceBackdrops( job );
			dress( job, lang );
			placeLayer( job, measured, lang );
		},
	};
};
