import { fontsReady } from './fonts';
import { cutAll, cutOptionsOf } from './library/cut-all';
import { addCopy, applyStyling, decorate, shiftTo } from './library/decorate';
import { haveSameText, keepElements, noteCssAnimations } from './library/keep';
import {
	parseUnits,
	perUnit,
	pickUnits,
	type Split,
	type SplitOptions,
	type SplitTarget,
} from './library/options';
import { endOf, handOver, type Playing } from './library/playback';
import { hostsOf, refuseTooMuch } from './library/targets';
import type { Cut } from './types';
import { UNITS } from './units';

export type {
	LevelOptions,
	PiecePlace,
	Split,
	SplitOptions,
	SplitTarget,
} from './library/options';

const splits = new WeakMap< Element, Split >();

const noPieces = () => perUnit( () => [] );

/**
 * Draws the text of an element, a selector or a list as pieces that can be
 * animated, over the real text, which stays in the page unchanged.
 */
export function splitText(
	target: SplitTarget,
	options: SplitOptions = {}
): Split {
	const hosts = hostsOf( target );
	const cutOptions = cutOptionsOf( options );
	const copied = pickUnits( options.copy, parseUnits( cutOptions.units ) );
	const shift = shiftTo( options.copySide );
	refuseTooMuch( hosts );

	const undo: Array< () => void > = [];
	let cuts: Cut[] | undefined;
	let playing: Playing | void;
	let reverted = false;
	const erase = () =>
		undo
			.splice( 0 )
			.reverse()
			.forEach( ( step ) => step() );

	const split: Split = {
		...noPieces(),
		elements: hosts,
		masks: noPieces(),
		copies: noPieces(),
		ready: Promise.resolve(),
		resplit() {
			if ( cuts && ! reverted ) {
				draw();
				options.onResplit?.( split );
			}
		},
		revert() {
			if ( reverted ) {
				return;
			}
			reverted = true;
			handOver( playing );
			erase();
			hosts.forEach( ( host ) => splits.delete( host ) );
			options.onRevert?.( split );
		},
	};

	/** Hands the new pieces to `onSplit`, at the moment that the old ones had reached. */
	function play() {
		const resume = handOver( playing );
		const started = ( playing = options.onSplit?.( split ) );
		resume( started );
		endOf( started )?.then( () => {
			if ( playing === started && options.revertOnEnd !== false ) {
				split.revert();
			}
		} );
	}

	/** Puts the pieces of new cuts in the result, keeping the old elements where it can. Says whether it kept all. */
	function publish( fresh: Cut[] ): boolean {
		const pieces = perUnit( ( unit ) =>
			fresh.flatMap( ( cut ) => cut[ unit ] )
		);
		const same = perUnit(
			( unit ) => !! cuts && haveSameText( split[ unit ], pieces[ unit ] )
		);
		const allSame = UNITS.every( ( unit ) => same[ unit ] );
		// `onSplit` gets either no call or a whole set of untouched pieces.
		const kept = perUnit( ( unit ) =>
			options.onSplit ? allSame : same[ unit ]
		);
		for ( const unit of UNITS ) {
			split[ unit ] = kept[ unit ]
				? keepElements( split[ unit ], pieces[ unit ] )
				: pieces[ unit ];
			if ( cutOptions.mask?.includes( unit ) ) {
				const masks = split[ unit ].map(
					( piece ) => piece.parentElement as HTMLElement
				);
				split.masks[ unit ] = kept[ unit ]
					? keepElements( split.masks[ unit ], masks )
					: masks;
				// Kept masks have theirs, and may be animating those very styles.
				if ( ! kept[ unit ] ) {
					masks.forEach( ( mask, index ) =>
						applyStyling( mask, index, options.masks ?? {} )
					);
				}
			}
			if ( options[ unit ] || options.indexes ) {
				decorate(
					unit,
					split[ unit ],
					{ indexes: options.indexes, ...options[ unit ] },
					kept[ unit ]
				);
			}
		}
		for ( const unit of [ ...copied ].reverse() ) {
			const copies = split[ unit ].map( ( piece ) =>
				addCopy( piece, shift )
			);
			split.copies[ unit ] = kept[ unit ]
				? keepElements( split.copies[ unit ], copies )
				: copies;
		}
		return allSame;
	}

	function draw() {
		try {
			const windOn =
				cuts && noteCssAnimations( cuts.map( ( cut ) => cut.layer ) );
			erase();
			const fresh = cutAll(
				hosts,
				options,
				cutOptions,
				split.resplit,
				undo
			);
			const unchanged = publish( fresh );
			cuts = fresh;
			windOn?.( fresh.map( ( cut ) => cut.layer ) );
			if ( ! unchanged ) {
				play();
			}
		} catch ( error ) {
			// Whatever went wrong, the text must not be left hidden or half drawn.
			split.revert();
			throw error;
		}
	}

	for ( const host of hosts ) {
		splits.get( host )?.revert();
		splits.set( host, split );
	}
	const { waitForFonts: limit } = options;
	// Laying the text out is what starts its fonts loading.
	if (
		limit &&
		hosts.some(
			( host ) =>
				host.getClientRects() &&
				host.ownerDocument.fonts.status === 'loading'
		)
	) {
		split.ready = Promise.all(
			hosts.map( ( host ) => fontsReady( host, limit ) )
		).then( () => {
			if ( ! reverted ) {
				draw();
			}
		} );
	} else {
		draw();
	}
	return split;
}
