import { drawText } from '../draw';
import { measureText, type MeasureOptions } from '../measure';
import { locateByPairs } from '../pairs';
import type { Cut, CutOptions } from '../types';
import { typography } from '../typography';
import { isIgnored } from '../typography/inspect';
import { UNITS } from '../units';
import { watchText } from '../watch';
import { watchLooks } from '../watch-looks';
import { parseUnits, pickUnits, type SplitOptions } from './options';
import { prepareText } from './prepare-text';
import { startsBy } from './segmenter';
import { elementsOf, refuseTooMuch } from './targets';

function ignoreTest(
	ignore: SplitOptions[ 'ignore' ]
): CutOptions[ 'ignore' ] {
	if ( ! ignore || typeof ignore !== 'object' ) {
		return ignore || undefined;
	}
	const elements = new Set< Element >( elementsOf( ignore ) );
	return ( element ) => elements.has( element );
}

function startsOf( options: SplitOptions ): CutOptions[ 'startsOf' ] {
	const entries = UNITS.flatMap( ( unit ) => {
		const segmenter = options[ unit ]?.segmenter;
		return segmenter
			? [ [ unit, ( text: string ) => startsBy( segmenter, text ) ] ]
			: [];
	} );
	return entries.length > 0 ? Object.fromEntries( entries ) : undefined;
}

/** The public options as the measuring takes them. Throws on a unit that does not exist. */
export function cutOptionsOf( options: SplitOptions ): MeasureOptions {
	const { delimiter } = options;
	const type = parseUnits( options.type ?? 'chars,words,lines' );
	const mask = [
		...pickUnits( options.mask, type ),
		...pickUnits( options.copy, type ),
	];
	return {
		units: [ ...type, ...mask ],
		mask,
		ignore: ignoreTest( options.ignore ),
		startsOf: startsOf( options ),
		typography,
		pairs: locateByPairs,
		maxPieces: options.maxPieces,
		delimiter:
			typeof delimiter === 'object'
				? RegExp(
						delimiter,
						`${ delimiter.flags.replace( /[gy]/g, '' ) }g`
					)
				: delimiter,
	};
}

/**
 * Measures every host and then draws them all. What undoes each step is added
 * to `undo` as it is taken, so that a fault halfway can be undone too.
 */
export function cutAll(
	hosts: HTMLElement[],
	options: SplitOptions,
	cutOptions: MeasureOptions,
	onChange: () => void,
	undo: Array< () => void >
): Cut[] {
	if ( options.prepareText ) {
		undo.push(
			prepareText(
				hosts,
				options.prepareText,
				( element ) =>
					element.matches( 'script,style' ) ||
					isIgnored( element, cutOptions )
			)
		);
	}
	refuseTooMuch( hosts );
	if ( options.autoSplit !== false ) {
		for ( const page of new Set(
			hosts.map( ( host ) => host.ownerDocument )
		) ) {
			const own = hosts.filter( ( host ) => host.ownerDocument === page );
			undo.push(
				watchText( own, onChange ),
				watchLooks( own, onChange )
			);
		}
	}
	const measures = hosts.map( ( host ) => measureText( host, cutOptions ) );
	return measures.map( ( measured ) => {
		for ( const unit of UNITS ) {
			const tag = options[ unit ]?.tag;
			for ( const piece of measured[ unit ] ) {
				piece.tag = tag;
			}
		}
		const cut = drawText( measured );
		undo.push( cut.revert );
		return cut;
	} );
}
