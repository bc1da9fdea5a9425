/* eslint-disable no-bitwise -- Units are flags. */
import { box } from './box';
import { collect } from './collect';
import { continues, locate, merge } from './fragments';
import { startJob } from './job';
import { LETTERS_ONLY } from './letters-only';
import { keepLigatures } from './ligatures';
import { CHAR, WORD } from './model';
import { locateByPairs } from './pairs';
import { groupPieces, type Level } from './pieces';
import { isPlain } from './plain';
import { loadTypography, loadedTypography } from './refinements';
import { ATTRIBUTE } from './sheet';
import { styleOf } from './styles';
import type { CutOptions, Measured, Unit } from './types';
import { bridgeSpaces } from './underlines';

/** Outermost first. A unit's flag is 8 shifted down by its index. */
export const UNITS: Unit[] = [ 'sentences', 'lines', 'words', 'chars' ];

/**
 * Reads where each piece of the host's text is and how it looks, changing no
 * layout. Text that needs the typography script has no pieces until that is here.
 */
export function measureText(
	host: HTMLElement,
	options: CutOptions
): Measured {
	const plain = isPlain( host, options );
	const job = startJob( host, options );
	const refinements = plain ? undefined : loadedTypography()?.( job );
	try {
		if ( plain || refinements ) {
			collect( job, refinements?.inspect );
		} else {
			loadTypography();
		}
		const smallest = refinements?.collected() ?? CHAR;
		const levels: Level[] = LETTERS_ONLY
			? [
					{ unit: 'words', flag: WORD },
					{ unit: 'chars', flag: CHAR },
				]
			: UNITS.map( ( unit, index ) => ( {
					unit,
					flag: Math.max( smallest, 8 >> index ),
				} ) ).filter( ( level ) =>
					options.units.includes( level.unit )
				);
		const wanted = LETTERS_ONLY
			? CHAR
			: levels.reduce( ( all, level ) => all | level.flag, 0 );
		const { text } = job;

		// The plugin's pages split little at a time, and are spared the bytes.
		if (
			typeof LETTERPLAY_FRONT === 'undefined' &&
			plain &&
			wanted & CHAR
		) {
			locateByPairs( job );
		} else {
			locate( job, wanted, refinements?.graphemes );
			refinements?.located();
			// One element draws as much of a piece as it can.
			if ( ! LETTERS_ONLY ) {
				job.fragments = merge(
					job.fragments,
					text,
					( before, after ) =>
						! ( after.begins & wanted || after.run.look.spread ) &&
						continues( before, after ) &&
						/^[ \xa0]?$/.test(
							text.slice( before.end, after.start )
						)
				);
			}
			keepLigatures( job, refinements?.shape );
		}

		const lineHeight = job.fragments[ 0 ]?.box.height;
		job.fragments.forEach( ( fragment ) => {
			if ( fragment.box.height !== lineHeight ) {
				fragment.css += `line-height:${ fragment.box.height }px;`;
			}
		} );
		const { position, borderLeftWidth, borderTopWidth } = styleOf( host );
		const measured: Measured = {
			host,
			options,
			text,
			sentences: [],
			lines: [],
			words: [],
			chars: [],
			layer: {
				tag: 'letterplay-layer',
				box: box( 0, 0, 0, 0 ),
				css: `left:-${ borderLeftWidth };top:-${ borderTopWidth };line-height:${ lineHeight }px;`,
				attributes: {
					inert: '',
					translate: 'no',
					'aria-hidden': 'true',
				},
				children: [],
			},
			attach( layer ) {
				host.setAttribute( ATTRIBUTE, position );
				host.append( layer );
				return () => host.removeAttribute( ATTRIBUTE );
			},
		};
		if ( refinements ) {
			refinements.finish( measured );
		} else {
			bridgeSpaces( job );
		}
		groupPieces( job, levels, measured );
		return measured;
	} finally {
		refinements?.release();
	}
}
