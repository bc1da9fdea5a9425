import { pin } from '../../environment/pin';
import type { MarqueeSettings } from '../../schema/marquee';
import type { Axis } from './axis';
import { COPY, copyOf } from './copies';

/** The compositor will not run an endless animation backwards, so that way it is only very long, and each starts this many milliseconds in. */
const HALF_LIFE = 1e9;

/** A speck of content does not get thousands of copies. */
const MOST_SETS = 100;

/** Up to this much of the gap shows before the first item, as room for a focus ring. */
const MOST_LEAD = 16;

const wrap = ( value: number, period: number ) =>
	( ( value % period ) + period ) % period;

/**
 * An element's items and enough copies of them, all moving by one set's length
 * and starting over, where each copy stands just as the one before it stood.
 */
export class Band {
	/** What each element of a copy was made from. */
	readonly originals = new WeakMap< Node, Element >();
	private copies: HTMLElement[] = [];
	private moves: Animation[] = [];
	private pins: Animation[] = [];
	/** The length of one set of items with its gaps, in pixels. */
	period = 0;
	private rate = 0;
	/** The pixels that show before the first item. */
	readonly lead: number;

	constructor(
		private element: HTMLElement,
		private settings: MarqueeSettings,
		readonly axis: Axis
	) {
		this.lead = Math.min( settings.gap, MOST_LEAD );
	}

	get items(): HTMLElement[] {
		return [ ...this.element.children ].filter(
			( child ) => ! child.matches( `[${ COPY }],script,style,template` )
		) as HTMLElement[];
	}

	/** How far the first item has gone past the start, in pixels. */
	get offset(): number {
		if ( this.moves.length === 0 ) {
			return 0;
		}
		const travelled =
			( Number( this.moves[ 0 ].currentTime ) * this.settings.speed ) /
			1000;
		const signed = this.axis.isBackward ? -travelled : travelled;
		return wrap( signed, this.period ) - this.lead;
	}

	set offset( pixels: number ) {
		const share = wrap( pixels + this.lead, this.period ) / this.period;
		const rounds = this.axis.isBackward ? 1 - share : share;
		for ( const move of this.moves ) {
			move.currentTime = ( this.roundsBefore + rounds ) * this.duration;
		}
	}

	/** Sets its speed, as a multiple of the usual one. */
	setRate( rate: number ): void {
		if ( rate !== this.rate ) {
			this.rate = rate;
			this.applyRate();
		}
	}

	/** Measures it anew and goes on from where it is. */
	fit(): void {
		const { offset, items, element } = this;
		this.stop();
		const shown = items.findIndex( ( item ) => item.getClientRects()[ 0 ] );
		if ( shown < 0 ) {
			return;
		}
		this.keepSets( Math.max( 1, this.copies.length / items.length ) );
		this.period = this.distance( items[ shown ], this.copies[ shown ] );
		if ( this.period < 1 ) {
			return;
		}
		const size = this.axis.isUpright
			? element.clientHeight
			: element.clientWidth;
		this.keepSets( Math.min( MOST_SETS, Math.ceil( size / this.period ) ) );
		this.moves = [ ...items, ...this.copies ].map( ( item ) =>
			item.animate(
				{ translate: this.path },
				{ duration: this.duration, iterations: Infinity }
			)
		);
		this.offset = offset;
		this.applyRate();
	}

	/** The next fit makes new ones. Those that a carousel has cloned, or a router brought back, go too. */
	dropCopies(): void {
		this.copies = [];
		this.element
			.querySelectorAll( `:scope > [${ COPY }]` )
			.forEach( ( copy ) => copy.remove() );
	}

	stop(): void {
		[ ...this.moves.splice( 0 ), ...this.pins.splice( 0 ) ].forEach(
			( animation ) => animation.cancel()
		);
	}

	private get duration(): number {
		return ( 1000 * this.period ) / this.settings.speed;
	}

	private get roundsBefore(): number {
		return Math.ceil( HALF_LIFE / this.duration );
	}

	/** The values of `translate`, which leaves `transform` to the theme and to other animations. */
	private get path(): string[] {
		const { isUpright, isBackward, flow } = this.axis;
		const ends = [ this.lead, this.lead - this.period ].map( ( pixels ) =>
			isUpright ? `0 ${ pixels }px` : `${ flow * pixels }px`
		);
		return isBackward ? ends.reverse() : ends;
	}

	private applyRate(): void {
		const time = this.moves[ 0 ]?.currentTime;
		for ( const move of this.moves ) {
			if ( this.rate === 0 ) {
				move.pause();
			} else {
				const iterations =
					this.rate < 0 ? 2 * this.roundsBefore : Infinity;
				move.effect?.updateTiming( { iterations } );
				move.playbackRate = this.rate;
				move.play();
			}
			// One clock for all, or the seams would open.
			move.currentTime = time;
		}
	}

	/** Adds or removes copies until there are this many sets, none of which gives way to the others. */
	private keepSets( count: number ): void {
		const { items, copies } = this;
		const wanted = count * items.length;
		copies.splice( wanted ).forEach( ( copy ) => copy.remove() );
		while ( copies.length < wanted ) {
			copies.push(
				...items.map( ( item ) => copyOf( item, this.originals ) )
			);
			this.element.append( ...copies.slice( -items.length ) );
		}
		this.pins.forEach( ( held ) => held.cancel() );
		this.pins = [ ...items, ...copies ].map( ( item ) =>
			pin( item, { flexShrink: 0, flexGrow: 0 } )
		);
	}

	/** Offsets are rounded, and rectangles are scaled with the page, so the first vouches for the second. */
	private distance( item: HTMLElement, copy: HTMLElement ): number {
		const [ from, to ] = [ item, copy ].map( ( each ) =>
			each.getBoundingClientRect()
		);
		const exact = Math.hypot( to.x - from.x, to.y - from.y );
		const rounded = Math.hypot(
			copy.offsetLeft - item.offsetLeft,
			copy.offsetTop - item.offsetTop
		);
		return Math.abs( exact - rounded ) > 1 ? rounded : exact;
	}
}
