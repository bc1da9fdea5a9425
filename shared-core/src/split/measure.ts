import { markBoundaries } from './boundaries';
import { box } from './box';
import { collect } from './collect';
import { continues, locate, merge } from './fragments';
import { startJob } from './job';
import { keepLigatures } from './ligatures';
import { CHAR, LINE, WORD } from './model';
import { groupPieces } from './pieces';
import { isPlain } from './plain';
import { loadTypography, loadedTypography } from './refinements';
import { ATTRIBUTE } from './sheet';
import { styleOf } from './styles';
import { holdTransforms } from './transforms';
import type { CutOptions, Measured, Unit } from './types';

/** Outermost first. A unit's flag is 8 shifted down by its index. */
export const UNITS: Unit[] = [ 'sentences', 'lines', 'words', 'chars' ];

/**
 * Reads where each piece of the host's text is and how it looks, changing no
 * layout. Text that needs the typography script has no pieces until that is here.
 */
export function measureText( host: HTMLElement, options: CutOptions ): Measured {
	const { maxPieces = Infinity } = options;
	const plain = ! options.mount && ! options.ignore && isPlain( host );
	const held = holdTransforms( host );
	try {
		const job = startJob( host, options );
		const refinements = plain ? undefined : loadedTypography()?.( job );
		const graphemes = refinements?.graphemes ?? ( ( text ) => [ ...text ] );
		if ( plain || refinements ) {
			collect( job, refinements?.inspect );
		} else {
			loadTypography();
		}
		markBoundaries( job );
		refinements?.collected();

		const { text } = job;
		let smallest = CHAR;
		if ( text.length > maxPieces && graphemes( text.replace( /\s/g, '' ) ).length > maxPieces ) {
			smallest = job.marks.filter( ( mark ) => mark & WORD ).length < maxPieces ? WORD : LINE;
		}
		let wanted = 0;
		const levels = UNITS.flatMap( ( unit, index ): Array< [ Unit, number ] > => {
			const flag = Math.max( smallest, 8 >> index );
			return options.units.includes( unit ) && ( wanted |= flag ) ? [ [ unit, flag ] ] : [];
		} );

		locate( job, wanted, graphemes );
		refinements?.located();
		// One element draws as much of a piece as it can.
		job.fragments = merge(
			job.fragments,
			text,
			( before, after ) =>
				! ( after.begins & wanted || after.run.look.spread ) &&
				continues( before, after ) &&
				/^[ \xa0]?$/.test( text.slice( before.end, after.start ) )
		);
		keepLigatures( job, refinements?.shape );

		const { fragments } = job;
		const lineHeight = fragments[ 0 ]?.box.height;
		fragments.forEach( ( fragment, i ) => {
			const next = fragments[ i + 1 ];
			if ( fragment.box.height !== lineHeight ) {
				fragment.css += `line-height:${ fragment.box.height }px;`;
			}
			if ( fragment.run.look.lined && next?.start > fragment.end && continues( fragment, next ) ) {
				fragment.attributes = { 'data-space': '' };
			}
		} );
		const style = styleOf( host );
const { position } = style;
		const measured: Measured = {
			host,
			options,
			text,
			chars: [],
			words: [],
			lines: [],
			sentences: [],
			layer: {
				tag: 'letterplay-layer',
				box: box( 0, 0, 0, 0 ),
				css: `left:-${ style.borderLeftWidth };top:-${ style.borderTopWidth };line-height:${ lineHeight }px;`,
				attributes: { inert: '', translate: 'no', 'aria-hidden': 'true' },
				children: [],
			},
			attach( layer ) {
				host.setAttribute( ATTRIBUTE, position );
				host.append( layer );
				return () => host.removeAttribute( ATTRIBUTE );
			},
		};
		refinements?.finish( measured );
		groupPieces( job, levels, measured );
		return measured;
	} finally {
		held.forEach( ( animation ) => animation.cancel() );
	}
}
