import { drawText } from '../draw';
import { measureText } from '../measure';
import type { Cut, CutOptions } from '../types';
import { isIgnored } from '../typography/inspect';
import { UNITS } from '../units';
import { watchText } from '../watch';
import { parseUnits, pickUnits, type SplitOptions } from './options';
import { prepareText } from './prepare-text';
import { elementsOf, refuseTooMuch } from './targets';

function ignoreTest(
	ignore: SplitOptions[ 'ignore' ]
): CutOptions[ 'ignore' ] {
	if ( ! ignore || typeof ignore === 'string' ) {
		return ignore || undefined;
	}
	const elements = new Set< Element >( elementsOf( ignore ) );
	return ( element ) => elements.has( element );
}

/** The public options as the measuring takes them. Throws on a unit that does not exist. */
export function cutOptionsOf( options: SplitOptions ): CutOptions {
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
	cutOptions: CutOptions,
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
			undo.push(
				watchText(
					hosts.filter( ( host ) => host.ownerDocument === page ),
					onChange
				)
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
