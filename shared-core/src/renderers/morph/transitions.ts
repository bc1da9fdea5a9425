import { windowOf } from '../../environment/window';
import { isTooLong, MAX_PHRASES } from '../../schema/morph-limits';
import type { Settings } from '../../schema/resolve-morph';
import { timeOf } from '../../timeline/steer';
import { Timeline } from '../../timeline/timeline';
import { catchLetters } from './catch-letters';
import { drawLetters, type Cutter, type DrawnLetter } from './draw-letters';
import { plan } from './plan/plan';
import { sentencesOf, show } from './sentences';
import { styles } from './styles';

const FADE = 300;

const isOversize = ( stage: HTMLElement ) =>
	sentencesOf( stage ).length > MAX_PHRASES ||
	[ ...stage.querySelectorAll( 'letterplay-sentence>*' ) ].some( ( part ) =>
		isTooLong( part.textContent )
	);

/** The morph's renderer. It puts each transition of a stage on one timeline, from wherever the last has got to. */
export class Transitions {
	readonly timeline = new Timeline();
	private overlay: HTMLElement;
	private resizes: ResizeObserver;
	private letters?: DrawnLetter[];
	private fading: HTMLElement[] = [];
	/** What goes on for a moment after a landing. */
	private afterglow: Animation[] = [];
	private drawnSize = 0;
	private length = 0;

	constructor(
		private stage: HTMLElement,
		private shown: HTMLElement,
		private settings: Settings,
		private cut: Cutter,
		private onLand?: () => void
	) {
		this.overlay = stage.ownerDocument.createElement( 'letterplay-flight' );
		this.overlay.style.cssText =
			'grid-area:1/1;position:relative;pointer-events:none';
		this.resizes = new ( windowOf( stage ).ResizeObserver )( () =>
			this.followResize()
		);
		this.timeline.on( 'finish', () => this.land() );
		show( stage, shown );
	}

	/** `isStill` asks for a short crossfade. So does any failure to draw the letters. */
	go(
		target: HTMLElement,
		isStill = false,
		duration = this.settings.duration
	): void {
		this.length = isStill ? FADE : duration;
		let isMoving = false;
		try {
			isMoving =
				! isStill &&
				! isOversize( this.stage ) &&
				this.moveLetters( target );
		} catch ( error ) {
			windowOf( this.stage ).reportError( error );
		}
		if ( ! isMoving ) {
			this.crossfade( target );
		}
		this.shown = target;

		// Another script may cancel every animation on the page.
		const { tracks } = this.timeline;
		tracks.clock?.addEventListener( 'cancel', () => {
			if ( tracks === this.timeline.tracks ) {
				this.land();
			}
		} );
	}

	clear(): void {
		this.stopMoving();
		this.resizes.disconnect();
		this.overlay.replaceChildren();
		this.overlay.remove();
		this.letters = undefined;
		this.fading = [];
	}

	private get style() {
		return styles[ this.settings.style ] ?? styles.morph;
	}

	private get size(): number {
		return this.stage.offsetWidth + this.stage.offsetHeight;
	}

	private add(
		element: HTMLElement,
		frames: PropertyIndexedKeyframes
	): void {
		this.timeline.add( element, frames, {
			duration: this.length,
			fill: 'both',
		} );
	}

	private stopMoving(): void {
		this.timeline.clear();
		this.afterglow
			.splice( 0 )
			.forEach( ( animation ) => animation.cancel() );
	}

	private land(): void {
		this.clear();
		this.afterglow = this.style.land?.( this.shown ) ?? [];
		this.onLand?.();
	}

	/** The letters fly on to their new places, in the time that is left. */
	private followResize(): void {
		if ( this.size !== this.drawnSize ) {
			this.go(
				this.shown,
				false,
				Math.max( 1, this.length - timeOf( this.timeline ) )
			);
		}
	}

	/** False if the splitter cannot draw the text, as when its typography script is late. */
	private moveLetters( target: HTMLElement ): boolean {
		const { stage, overlay, style, cut, letters: flying } = this;
		const caught = flying && catchLetters( flying );
		this.stopMoving();
		stage.append( overlay );
		const from = caught ?? drawLetters( this.shown, overlay, cut );
		const to = drawLetters( target, overlay, cut );
		if ( ! from || ! to ) {
			return false;
		}
		const score = plan( from, to, style, {
			...this.settings,
			duration: this.length,
			// Letters that are already moving must not stop to start again.
			...( caught && { stagger: 0, easing: 'ease-out' } ),
		} );
		this.letters = [ ...score.keys() ] as DrawnLetter[];
		style.drawExtras?.( this.letters );
		this.removeAllBut( this.letters, flying ?? from );

		// The real text stays in place, unseen, for links and screen readers.
		this.add( target, { opacity: [ 0, 0 ] } );
		// A gradient that is clipped to the text would go on painting it.
		const host = stage.parentNode as HTMLElement;
		if (
			windowOf( host ).getComputedStyle( host ).backgroundClip === 'text'
		) {
			this.add( host, { backgroundSize: [ '0', '0' ] } );
		}
		score.forEach( ( tracks, letter ) =>
			tracks.forEach( ( frames ) =>
				this.add( ( letter as DrawnLetter ).node, frames )
			)
		);
		this.drawnSize = this.size;
		this.resizes.observe( stage );
		return true;
	}

	/** Removes the old letters that have no part in this transition, and the layers that this empties. */
	private removeAllBut( kept: DrawnLetter[], old: DrawnLetter[] ): void {
		const nodes = new Set( kept.map( ( { node } ) => node ) );
		old.filter( ( { node } ) => ! nodes.has( node ) ).forEach(
			( { node } ) => node.remove()
		);
		for ( const layer of [ ...this.overlay.children ] ) {
			if ( ! kept.some( ( { node } ) => layer.contains( node ) ) ) {
				layer.remove();
			}
		}
	}

	private crossfade( target: HTMLElement ): void {
		const { getComputedStyle } = windowOf( target );
		const opacities = new Map( [ [ target, 0 ] ] );
		for ( const sentence of [ this.shown, ...this.fading ] ) {
			opacities.set(
				sentence,
				Number( getComputedStyle( sentence ).opacity )
			);
		}
		this.clear();
		show( this.stage, target );
		opacities.forEach( ( opacity, sentence ) => {
			const isArriving = sentence === target;
			if ( isArriving || opacity > 0 ) {
				this.fading.push( sentence );
				this.add( sentence, {
					opacity: [ opacity, isArriving ? 1 : 0 ],
					visibility: [ 'visible', 'visible' ],
				} );
			}
		} );
	}
}
