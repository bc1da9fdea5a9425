import { listen, onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Labels } from '../../schema/resolve-morph';
import { ICONS, type ButtonKind } from './button-kind';
import { placeAfter } from './button-place';
import { keepAfter } from './keep-in-place';

/** It takes no room, so adding it shifts nothing. Until it is placed, it hangs under the end of the block. */
const BAR =
	'display:flex;gap:4px;width:fit-content;height:24px;margin-top:-24px;margin-inline-start:auto;translate:0 24px';

/** The colour is made opaque, because that of gradient text is transparent. */
const BUTTON =
	'all:unset;outline:revert;display:grid;border-radius:50%;background:#8882;color:rgb(from currentcolor r g b/1);opacity:.7;cursor:pointer';

/** The share of a transition for which it moves. */
const GLIDE = 0.3;

const UNNAMED_HEADING =
	':is(h1,h2,h3,h4,h5,h6):not([aria-label],[aria-labelledby])';

/** The link or button that a stage is the text of. It cannot hold another. */
export const controlAround = ( stage: Element ) => stage.closest( 'a,button' );

/** Keeps the buttons' names out of a heading's. */
function nameByStage( stage: HTMLElement, signal: AbortSignal ): void {
	const host = stage.parentElement as HTMLElement;
	if ( host.matches( UNNAMED_HEADING ) ) {
		stage.id = `letterplay-${ Math.random().toString( 36 ).slice( 2 ) }`;
		host.setAttribute( 'aria-labelledby', stage.id );
		onAbort( signal, () => host.removeAttribute( 'aria-labelledby' ) );
	}
}

/** The small buttons that follow the end of a stage's text. */
export class Buttons {
	readonly bar: HTMLElement;
	private byKind: Partial< Record< ButtonKind, HTMLButtonElement > > = {};
	private glide?: Animation;

	constructor(
		private sentence: HTMLElement,
		private labels: Labels,
		signal: AbortSignal
	) {
		const stage = sentence.parentElement as HTMLElement;
		const { document, ResizeObserver } = windowOf( stage );
		this.bar = document.createElement( 'letterplay-buttons' );
		this.bar.className = 'letterplay-ignore';
		this.bar.style.cssText = BAR;
		keepAfter( controlAround( stage ) ?? stage, this.bar, signal );
		nameByStage( stage, signal );

		const catchUp = () => this.follow( this.sentence );
		const resizes = new ResizeObserver( catchUp );
		resizes.observe( stage );
		listen( document.fonts, 'loadingdone', catchUp, signal );
		listen( this.bar, 'pointerleave', catchUp, signal );
		onAbort( signal, () => {
			resizes.disconnect();
			this.glide?.cancel();
			this.bar.remove();
		} );
	}

	/** Adds a button, unless there is one of its kind. */
	offer( kind: ButtonKind, onPress?: ( event: Event ) => void ): void {
		if ( ! this.byKind[ kind ] ) {
			const document = this.bar.ownerDocument;
			const button = document.createElement( 'button' );
			button.type = 'button';
			button.style.cssText = BUTTON;
			button.onclick = onPress ?? null;
			button.append( document.createElement( 'letterplay-icon' ) );
			this.byKind[ kind ] = this.bar.appendChild( button );
			this.setFace( kind, kind );
		}
	}

	setFace( kind: ButtonKind, face: keyof Labels ): void {
		const button = this.byKind[ kind ];
		if ( button ) {
			const icon = button.firstChild as HTMLElement;
			button.title = this.labels[ face ];
			button.setAttribute( 'aria-label', this.labels[ face ] );
			// A border, because forced colours would take a background away.
			icon.style.cssText = `border:12px solid;clip-path:path("${ ICONS[ face ] }")`;
		}
	}

	/** Moves to the end of a sentence, during a transition of so many milliseconds. It never leaves the pointer. */
	follow( sentence: HTMLElement, duration = 0 ): void {
		const { bar } = this;
		this.sentence = sentence;
		if ( bar.matches( ':hover' ) || controlAround( sentence ) ) {
			return;
		}
		const now = bar.getBoundingClientRect();
		const goal = placeAfter( sentence, now );
		// An entrance may have the block at another size, or at none.
		const scale = now.width / bar.offsetWidth;
		if ( ! goal || ! scale ) {
			return;
		}
		const { translate, direction } =
			windowOf( bar ).getComputedStyle( bar );
		const [ x = 0, y = 0 ] = translate
			.split( ' ' )
			.map( ( length ) => parseFloat( length ) || 0 );
		const right = ( goal.x - now.x ) / scale;
		const down = ( goal.y - now.y ) / scale;
		bar.style.translate = `${ x + right }px ${ y + down }px`;
		this.glide?.cancel();

		if ( duration > 0 ) {
			const changesLine = Math.abs( down ) > now.height / 2;
			const onward = direction === 'rtl' ? -right : right;
			const makesWay = changesLine ? down > 0 : onward > 0;
			// It keeps ahead of text that grows, and waits for text that shrinks.
			const wait = duration * ( 1 - GLIDE );
			this.glide = bar.animate(
				{ translate: [ translate, bar.style.translate ] },
				{
					delay: makesWay ? 0 : wait,
					duration: duration * GLIDE,
					endDelay: makesWay ? wait : 0,
					easing: 'ease-out',
					fill: 'backwards',
				}
			);
		}
	}
}
