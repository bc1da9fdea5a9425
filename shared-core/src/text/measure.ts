import { PLAIN, SPLIT } from './attributes';
import { box } from './box';
import { collect } from './collect';
import { drawContexts, giveSignsContext } from './context';
import { markDrawn, mendCopies } from './copies';
import { canShareElement, locate, merge } from './fragments';
import { startJob } from './job';
import { keepLigatures } from './ligatures';
import type { Job, LetterPlacer, Refinements, Typography } from './model';
import { groupPieces, type Level } from './pieces';
import { isPlain } from './plain';
import { unsnap } from './snapping';
import { styleOf } from './styles';
import type { CutOptions, Measured, Unit } from './types';
import { bridgeSpaces } from './underlines';
import { UNITS, largerUnit } from './units';

export interface MeasureOptions extends CutOptions {
	/** Without it, text that is not plain has no pieces. */
	typography?: Typography;
	/** Without it, each letter of a long text is read by itself. */
	pairs?: LetterPlacer;
}

const levelsOf = ( units: Unit[], smallest: Unit ): Level[] =>
	UNITS.filter( ( unit ) => units.includes( unit ) ).map( ( unit ) => ( {
		unit,
		cutAs: largerUnit( unit, smallest ),
	} ) );

/** Fills the job with fragments, each as much of a piece as one element can draw. */
function findFragments( job: Job, levels: Level[], refinements?: Refinements ) {
	const byLetter = levels.some( ( { cutAs } ) => cutAs === 'chars' );
	const { pairs }: MeasureOptions = job.options;
	if ( byLetter && pairs && ! refinements ) {
		pairs( job );
		unsnap( job );
		return;
	}
	locate( job, byLetter, refinements?.graphemes );
	refinements?.located();
	job.fragments = merge(
		job.fragments,
		job.text,
		( before, after ) =>
			! levels.some( ( { cutAs } ) => after.begins[ cutAs ] ) &&
			canShareElement( before, after, job.text )
	);
	unsnap( job );
	keepLigatures( job, refinements?.shape );
}

/** A line as tall as its glyphs' box puts them on their baseline. Gives the layer's, and tells the fragments that differ. */
function shareLineHeight( { fragments }: Job ): number {
	const lineHeight = fragments[ 0 ]?.box.height ?? 0;
	for ( const fragment of fragments ) {
		if ( fragment.box.height !== lineHeight ) {
			fragment.css += `line-height:${ fragment.box.height }px;`;
		}
	}
	return lineHeight;
}

function emptyLayer( job: Job, lineHeight: number ): Measured {
	const { host, options, text, scenery } = job;
	const { position, borderLeftWidth, borderTopWidth } = styleOf( host );
	return {
		host,
		options,
		text,
		scenery,
		sentences: [],
		lines: [],
		words: [],
		chars: [],
		layer: {
			tag: 'letterplay-layer',
			box: box( 0, 0, 0, 0 ),
			// Only our style sheet shows it, so that markup copied to another page has no doubled text.
			css: `display:none;left:-${ borderLeftWidth };top:-${ borderTopWidth };line-height:${ lineHeight }px;`,
			attributes: { inert: '', translate: 'no', 'aria-hidden': 'true' },
			children: [],
		},
		attach( layer ) {
			const reveal = markDrawn( host, PLAIN );
			host.setAttribute( SPLIT, position );
			host.append( layer );
			return () => {
				reveal();
				host.removeAttribute( SPLIT );
			};
		},
	};
}

function measure( job: Job, refinements?: Refinements ): Measured {
	collect( job, refinements?.inspect );
	const smallest = refinements?.collected() ?? 'chars';
	const levels = levelsOf( job.options.units, smallest );
	findFragments( job, levels, refinements );
	giveSignsContext( job );
	const measured = emptyLayer( job, shareLineHeight( job ) );
	if ( refinements ) {
		refinements.finish( measured );
	} else {
		bridgeSpaces( job );
		drawContexts( job );
	}
	groupPieces( job, levels, measured );
	return measured;
}

/**
 * Reads where each piece of the host's text is and how it looks, changing no
 * layout. Text that needs the typography script has no pieces until that is here.
 */
export function measureText(
	host: HTMLElement,
	options: MeasureOptions
): Measured {
	mendCopies( host );
	const job = startJob( host, options );
	if ( isPlain( host, options ) ) {
		return measure( job );
	}
	const refinements = options.typography?.( job );
	if ( ! refinements ) {
		return emptyLayer( job, 0 );
	}
	try {
		return measure( refinements.job, refinements );
	} finally {
		refinements.release();
	}
}
