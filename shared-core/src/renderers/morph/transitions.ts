import { windowOf } from '../../environment/window';
import {
	isTooLong,
	MAX_PHRASES,
	MAX_SENTENCE,
} from '../../schema/morph-limits';
import type { Settings } from '../../schema/resolve-morph';
import { SPLIT } from '../../text/attributes';
import { timeOf } from '../../timeline/steer';
import { Timeline } from '../../timeline/timeline';
import type { Frames } from '../../timeline/tracks';
import { catchLetters } from './catch-letters';
import { drawLetters, type Cutter, type DrawnLetter } from './draw-letters';
import { createOverlay, drawCopy, type Overlay } from './overlay';
import type { Phrase } from './phrases';
import { plan } from './plan/plan';
import type { Style } from './plan/style';
import { sentencesOf } from './sentences';

/** Whole sentences lie over each other as they fade, so they do it quickly. */
const FADE = 300;

/** What a transition is drawn with. */
export interface Tools {
	cut: Cutter;
	style: Style;
	/** Whether it is drawn in a shadow root, so that other scripts read only the author's text. */
	shieldsText?: boolean;
}

const PARTS = 'letterplay-before,letterplay-phrase,letterplay-after';

function isOversize( stage: HTMLElement ): boolean {
	const sentences = sentencesOf( stage );
	const parts = [ ...stage.querySelectorAll( PARTS ) ];
	return (
		sentences.length > MAX_PHRASES ||
		sentences.some( ( { textContent } ) =>
			isTooLong( textContent, MAX_SENTENCE )
		) ||
		parts.some( ( { textContent } ) => isTooLong( textContent ) )
	);
}

/** The morph's renderer. It puts each transition of a stage on one timeline, from wherever the last has got to. */
export class Transitions {
	readonly timeline = new Timeline();
	/** Milliseconds that the latest transition takes. */
	length = 0;
	private stage: HTMLElement;
	private overlay: Overlay;
	private resizes: ResizeObserver;
	private letters?: DrawnLetter[];
	private fading: HTMLElement[] = [];
	/** What goes on for a moment after a landing. */
	private afterglow: Animation[] = [];
	private drawnSize = '';

	constructor(
		private shown: Phrase,
		private settings: Settings,
		private tools: Tools,
		private onLand?: () => void
	) {
		const { sentence } = shown;
		this.stage = sentence.parentElement as HTMLElement;
		this.overlay = createOverlay(
			sentence.ownerDocument,
			tools.shieldsText
		);
		this.resizes = new ( windowOf( sentence ).ResizeObserver )( () =>
			this.followResize()
		);
		this.timeline.on( 'finish', () => this.land() );
		shown.show();
	}

	/** `isStill` asks for a short crossfade. So does any failure to draw the letters. */
	go(
		target: Phrase,
		isStill = false,
		duration = this.settings.duration
	): void {
		this.length = duration;
		if ( this.stage.closest( `[${ SPLIT }]` ) ) {
			this.swap( target );
		} else if ( isStill || ! this.tryToMoveLetters( target ) ) {
			this.length = FADE;
			this.fadeSentences( this.shown, target );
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
		this.overlay.root.replaceChildren();
		this.overlay.element.remove();
		this.letters = undefined;
		this.fading = [];
	}

	private get size(): string {
		return `${ this.stage.offsetWidth }×${ this.stage.offsetHeight }`;
	}

	private add( element: HTMLElement, frames: Frames ): void {
		this.timeline.add( element, frames, {
			duration: this.length,
			fill: 'both',
		} );
	}

	private stopMoving(): void {
		this.timeline.clear();
		this.afterglow.forEach( ( animation ) => animation.cancel() );
		this.afterglow = [];
	}

	private land(): void {
		this.clear();
		this.afterglow = this.tools.style.land?.( this.shown.words() ) ?? [];
		this.onLand?.();
	}

	/** The letters fly on to their new places, in the time that is left. */
	private followResize(): void {
		if ( this.size !== this.drawnSize ) {
			const timeLeft = this.length - timeOf( this.timeline );
			this.go( this.shown, false, Math.max( 1, timeLeft ) );
		}
	}

	/** Under another effect's pieces, which are drawn afresh when the text changes. */
	private swap( target: Phrase ): void {
		this.clear();
		target.show();
		this.length = 0;
		this.add( this.stage, null );
	}

	private tryToMoveLetters( target: Phrase ): boolean {
		try {
			return ! isOversize( this.stage ) && this.moveLetters( target );
		} catch ( error ) {
			windowOf( this.stage ).reportError( error );
			return false;
		}
	}

	/** False if the splitter cannot draw the text, as when its typography script is late. */
	private moveLetters( target: Phrase ): boolean {
		const { stage, overlay, letters: flying } = this;
		const { style, cut } = this.tools;
		const progress =
			this.timeline.tracks.clock?.effect?.getComputedTiming().progress;
		const caught = flying && catchLetters( flying, progress ?? 1 );
		if ( ! caught ) {
			this.clear();
		}
		this.stopMoving();
		stage.append( overlay.element );
		const from = caught ?? drawLetters( this.shown, overlay.root, cut );
		const to = drawLetters( target, overlay.root, cut );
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

		// Read before any track is added, after which it would restyle every letter.
		const host = stage.parentElement as HTMLElement;
		const { backgroundClip } = windowOf( host ).getComputedStyle( host );
		this.drawnSize = this.size;
		this.resizes.observe( stage );

		// The real text stays in place, unseen, for links and screen readers.
		this.add( target.sentence, { opacity: [ 0, 0 ] } );
		// A gradient that is clipped to the text would go on painting it.
		if ( backgroundClip === 'text' ) {
			this.add( host, { backgroundSize: [ '0', '0' ] } );
		}
		score.forEach( ( keyframes, letter ) => {
			if ( keyframes.length > 0 ) {
				this.add( ( letter as DrawnLetter ).node, keyframes );
			}
		} );
		return true;
	}

	/** Removes the old letters that have no part in this transition, and the layers that this empties. */
	private removeAllBut( kept: DrawnLetter[], old: DrawnLetter[] ): void {
		const nodes = new Set( kept.map( ( { node } ) => node ) );
		for ( const { node } of old ) {
			if ( ! nodes.has( node ) ) {
				node.remove();
			}
		}
		for ( const layer of [ ...this.overlay.root.children ] ) {
			if ( ! kept.some( ( { node } ) => layer.contains( node ) ) ) {
				layer.remove();
			}
		}
	}

	/** A sentence that is about to be reworded leaves a copy of itself to fade. */
	private leaveCopyOf( phrase: Phrase ): HTMLElement {
		phrase.show();
		this.stage.append( this.overlay.element );
		return drawCopy( phrase.sentence, this.overlay );
	}

	private fadeSentences( from: Phrase, to: Phrase ): void {
		const { getComputedStyle } = windowOf( this.stage );
		const opacities = new Map< HTMLElement, number >();
		for ( const sentence of [ from.sentence, ...this.fading ] ) {
			opacities.set(
				sentence,
				Number( getComputedStyle( sentence ).opacity )
			);
		}
		this.clear();
		if ( from !== to && from.sentence === to.sentence ) {
			opacities.clear();
			opacities.set( this.leaveCopyOf( from ), 1 );
		}
		to.show();

		const fade = ( sentence: HTMLElement, start: number, end: number ) => {
			this.fading.push( sentence );
			this.add( sentence, {
				opacity: [ start, end ],
				visibility: [ 'visible', 'visible' ],
			} );
		};
		fade( to.sentence, opacities.get( to.sentence ) ?? 0, 1 );
		opacities.forEach( ( opacity, sentence ) => {
			if ( sentence !== to.sentence && opacity > 0 ) {
				fade( sentence, opacity, 0 );
			}
		} );
	}
}
