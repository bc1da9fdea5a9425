import { sliceBackdrops } from './backdrops';
import { box, union } from './box';
import { collect } from './collect';
import { joinFragments, readFragments } from './fragments';
import { frameOf, holdTransforms } from './frame';
import { rulerFor } from './ruler';
import { CHAR, UNITS, WORD, findBoundaries, graphemes } from './segment';
import { keepShapes } from './shaping';
import { inkBox, spriteOf } from './sprites';
import { INK, TYPE, copyStyles, styleOf } from './styles';
import { isTruncated, truncate } from './truncation';
import type { CutOptions, Measured, MeasuredPiece } from './types';

/** Reads where each piece of the host's text is and how it looks. Changes no layout. */
export function measureText( host: HTMLElement, options: CutOptions ): Measured {
	const { units, mask, maxPieces, mount } = options;
	const style = styleOf( host );
	const { writingMode } = style;
	const content = collect( host, options.ignore );
	const text = content.text_;
	const lang = host.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '';
	const marks = findBoundaries( text, lang, options );
	const levels = UNITS.filter( ( unit ) => units.includes( unit ) ).reverse();

	let smallest = CHAR;
	if ( maxPieces && text.length > maxPieces ) {
		if ( marks.filter( ( mark ) => mark & WORD ).length > maxPieces ) {
			smallest = 2 * WORD;
		} else if ( graphemes( text.replace( /\s/g, '' ) ).length > maxPieces ) {
			smallest = WORD;
		}
	}
	const flags = levels.map( ( unit ) => Math.max( smallest, 1 << UNITS.indexOf( unit ) ) );
	const wanted = flags.reduce( ( all, flag ) => all | flag, 0 );

	const release = holdTransforms( host );
	const frame = frameOf( host, writingMode[ 0 ] !== 'h' );
	const range = host.ownerDocument.createRange();
	const ruler = rulerFor( host.ownerDocument );
	const truncated = isTruncated( host, style );
	let fragments = readFragments( content, marks, truncated || !! ( wanted & CHAR ), frame, range, ruler );
	if ( truncated ) {
		fragments = truncate( fragments, host, style, ruler );
	}
	fragments = keepShapes( joinFragments( fragments, text, wanted ), text, ruler );
	sliceBackdrops( fragments, text, frame, range );

	const parent = mount ?? content.nook_ ?? host;
	const lineHeight = fragments[ 0 ]?.box_.height;
	const layerBox = box( host.scrollLeft - host.clientLeft, host.scrollTop - host.clientTop, host.offsetWidth, host.offsetHeight );
	if ( content.anchored_ && style.position === 'static' ) {
		const block = host.offsetParent;
		const own = host.getClientRects()[ 0 ];
		const placed = block && ( block.localName !== 'body' || styleOf( block ).position !== 'static' );
		const outer = ( placed ? block : host.ownerDocument.documentElement ).getBoundingClientRect();
		layerBox.x = own?.x - outer.x + ( placed ? block.scrollLeft - block.clientLeft : 0 );
		layerBox.y = own?.y - outer.y + ( placed ? block.scrollTop - block.clientTop : 0 );
	}
	const measured: Measured = {
		host,
		options,
		text,
		chars: [],
		words: [],
		lines: [],
		sentences: [],
		levels_: levels,
		parent_: parent,
		layer_: {
			box_: layerBox,
			css_: `${ copyStyles( style, parent === host ? INK : [ ...INK, ...TYPE ] ) }writing-mode:${ writingMode };line-height:${ lineHeight }px`,
			attributes_: { lang, inert: '', translate: 'no', 'aria-hidden': 'true' },
		},
		overrides_: fragments[ 0 ] ? content.overrides_ : [],
		transitions_: content.transitions_,
	};

	const open: MeasuredPiece[] = [];
	let end = 0;
	for ( const fragment of fragments ) {
		const { start_: start, run_: run } = fragment;
		const sprite = spriteOf( fragment, frame, writingMode, lineHeight, lang );
		let gap = open[ 0 ] ? text.slice( end, start ) : '';
		let at = frame.turn_( fragment.box_ );
		let fresh = 0;
		end = fragment.end_;
		levels.forEach( ( unit, level ) => {
			const room = mask?.includes( unit ) ? frame.turn_( inkBox( fragment, ruler ) ) : at;
			fresh ||= fragment.begins_ & flags[ level ];
			if ( fresh ) {
				open[ level ] = {
					text: fragment.text_,
					box: room,
					start,
					end,
					node: run.node_,
					offset: start - run.origin_,
					parent: open[ level - 1 ],
					gap_: gap,
					sprites_: [],
				};
				measured[ unit ].push( open[ level ] );
				gap = '';
			} else {
				const piece = open[ level ];
				piece.box = union( piece.box, room );
				piece.text = text.slice( piece.start, ( piece.end = end ) );
			}
		} );
		if ( gap ) {
			sprite.gap_ = gap;
		}
		open[ levels.length - 1 ]?.sprites_.push( sprite, ...( fragment.backdrops_ ?? [] ) );
	}
	release();
	return measured;
}
